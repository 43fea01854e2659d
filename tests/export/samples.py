from quizzer.kinds import GENERATED

AWKWARD = r"j<m <b> & {1:NM:=5} *x* #x $y$ [b0] next[j](k) ]]> \(z\) `c` |p| ~~t~~"
AWKWARD_BANK = f"""\
title: 'A/B <i> & "c"'
questions:
  - kind: next
    pattern: abaabc
    prompt: '{AWKWARD}'
    id: table
  - {{kind: kmp-count, text: aabaaaba, pattern: aaab, options: [7, 9, 10, 11], id: options}}
  - {{kind: index, text: 'a  <b', pattern: '<b', id: number}}
  - {{kind: expression, expression: "Concat(s,'*')", let: {{s: 'a  b'}}, id: text}}
  - {{kind: invent, table: 0 1 1 2 3, id: invent}}
  - {{kind: matches, text: aaa, pattern: aa, id: list}}
  - {{kind: true-false, prompt: 空串的长度为 0。, answer: 对, id: true, tags: [two words]}}
  - id: several
    kind: choice
    prompt: {{zh: 选三项, en: Pick three}}
    code: |
      if (j<m && x) ```
          return;
    options: ['{AWKWARD}', a, x, y]
    answer: [{{letter: A}}, C, D]
    points: 1.5
  - {{kind: blank, prompt: 'O(____)', answer: [m+n, n+m], explanation: '{AWKWARD}', id: blank}}
"""
EVERY_KIND = [*(f"--kind={name}" for name in GENERATED), f"-n{len(GENERATED)}"]
