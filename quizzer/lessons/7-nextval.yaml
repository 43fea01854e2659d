title: {zh: 改进的 nextval 数组, en: The nextval array}
short: {zh: nextval, en: nextval}
kinds: [nextval, next-nextval]
problems:
  wasted: {kind: kmp-count, text: aaabaaaab, pattern: aaaab}
  saved: {kind: kmp-count, text: aaabaaaab, pattern: aaaab, algorithm: nextval}
  table: {kind: nextval, pattern: aaaab}
  example: {kind: nextval, pattern: ababaa}
pages:
  - - zh: next 还留下了一种多余的比较。看主串中的第一个 b：它与 a 失配后，j 一退再退，换上来的却都是 a，注定还要失配。
      en: next leaves one sort of waste. Look at the first b of the text. After it fails against an a, j falls back again and again, and each time brings up another a, which is bound to fail too.
    - {draw: wasted}
    - zh: 原因在于 next[j] 只看 T[j] 之前的字符。其实失配还告诉了我们一件事：主串的这个字符不是 T[j]。只要 T[next[j]] 与 T[j] 相同，这次比较就可以跳过。
      en: That is because next[j] looks only before T[j]. But the mismatch tells one thing more, that this text character is not T[j]. So wherever T[next[j]] equals T[j], that comparison can be skipped.
  - - zh: 从左到右逐项修正，就得到 nextval。令 k = next[j]：若 T[j] 与 T[k] 不等，保留 k；若相等，取 nextval[k]。nextval[k] 已经修正过，所以一步就能跳过所有相同的字符。
      en: Mend the table from the left, and you have nextval. Let k = next[j]. If T[j] and T[k] differ, keep k. If they are equal, take nextval[k], which is already mended, and so skips every equal character at once.
    - {draw: table}
    - {draw: saved}
    - zh: 匹配算法不变，只是换了一张表，比较次数就从 {wasted} 次减到 {saved} 次。
      en: The search is the same, with another table, and its comparisons fall from {wasted} to {saved}.
example: example
walk: 1
working: {kind: nextval, difficulty: easy}
questions:
  - {kind: nextval, difficulty: easy}
  - nextval-rule
  - {kind: nextval, difficulty: medium}
