title: {zh: 改进的 nextval 数组, en: The nextval array}
short: {zh: nextval, en: nextval}
kinds: [nextval, next-nextval]
problems:
  wasted: {kind: kmp-count, text: aaabaaaab, pattern: aaaab}
  saved: {kind: kmp-count, text: aaabaaaab, pattern: aaaab, algorithm: nextval}
  table: {kind: nextval, pattern: aaaab}
  example: {kind: nextval, pattern: ababaa}
pages:
  - - zh: 按 next 数组匹配，有时仍有多余的比较。下图中，主串的第一个 b 与 a 失配后，j 接连回退，与它比较的却仍然是 a，必然再次失配。
      en: next leaves one sort of waste. Look at the first b of the text. After it fails against an a, j falls back again and again, and each time brings up another a, which is bound to fail too.
    - {draw: wasted}
    - zh: 原因在于 next[j] 只考虑了 T[j] 之前的字符，没有利用 S[i] 不等于 T[j] 这一信息。若 T[next[j]] = T[j]，则它也不等于 S[i]，这次比较可以省去。
      en: That is because next[j] looks only before T[j]. But the mismatch tells one thing more, that S[i] is not T[j]. So if T[next[j]] equals T[j], it is not S[i] either, and that comparison can be skipped.
  - - zh: 从左到右逐项修正 next，就得到 nextval，首项仍为 0。令 k = next[j]：若 T[j] 与 T[k] 不等，则 nextval[j] = k；若相等，则取 nextval[k]。nextval[k] 已经修正过，所以不必再继续回退。
      en: Mend next from the left, after its first 0, and you have nextval. Let k = next[j]. If T[j] and T[k] differ, keep k. If they are equal, take nextval[k], which is already mended, so there is no need to look further.
    - {draw: table}
    - {draw: saved}
    - zh: 匹配算法不变，只把 next 换成 nextval，比较次数就从 {wasted} 次减少到 {saved} 次。
      en: The search is the same, with another table, and its comparisons fall from {wasted} to {saved}.
example: example
walk: 1
working: {kind: nextval, difficulty: easy}
checks: [nextval-rule]
skills:
  - {kind: nextval}
