title: {zh: KMP 算法, en: KMP}
short: {zh: KMP, en: KMP}
kinds: [kmp-count, mismatch, passes, trace]
problems:
  moved: {kind: mismatch, text: abaabaabcab, pattern: abaabc}
  count: {kind: kmp-count, text: ababcabcacbab, pattern: abcac}
  brute: {kind: bf-count, text: ababcabcacbab, pattern: abcac}
  example: {kind: kmp-count, text: abacabab, pattern: abab}
pages:
  - - zh: KMP 算法与 BF 算法只有一处不同：失配时 i 不回溯，只令 j = next[j]。
      en: KMP differs from BF in one thing only. At a mismatch i stays where it is, and j = next[j].
    - {draw: moved}
    - zh: 为什么 i 不必回溯？i 左边的那段主串刚刚与 T 的前缀比对过，它的内容已经知道，再读一遍不会有新的信息。哪些位置不可能对上、滑动后哪些字符必然相等（图中的 ( )），next 都事先算好了。所以直接从 {moved} 继续比较。
      en: "Why need i not move back? The text just left of i has matched a prefix of T, so it is already known, and reading it again would tell nothing new. next has worked out beforehand which alignments must fail, and which characters must agree, marked ( ). So the search simply goes on at {moved}."
  - - zh: 若 j 一直退到 0，说明主串的这个字符与 T 的首字符也不相等，于是 i、j 同时加 1。这一步没有比较字符，不计入比较次数；( ) 中的字符也不计。
      en: "If j falls all the way to 0, this text character differs even from T's first, so i and j both advance. That step compares nothing and is not counted. Nor is what stands in ( )."
    - {draw: count}
    - zh: 同样的两个串，BF 算法比较 {brute} 次，KMP 算法只比较 {count} 次。每比较一次，不是 i 后移，就是 T 右滑，二者都不会走回头路，所以匹配只需 O(n)；加上求 next，共 O(m + n)。
      en: On the same two strings BF makes {brute} comparisons, and KMP only {count}. Every comparison moves either i or T on, and neither ever goes back. So the search is O(n), and with building next, O(m + n).
example: example
working: {kind: kmp-count, difficulty: easy, algorithm: kmp}
questions:
  - {kind: mismatch, difficulty: easy, algorithm: kmp}
  - {kind: kmp-count, difficulty: easy, algorithm: kmp}
  - kmp-pointers-on-mismatch
