title: {zh: 简单模式匹配及其代价, en: Brute force and its cost}
short: {zh: BF, en: BF}
kinds: [bf-count, index, matches, bf-bound]
problems:
  count: {kind: bf-count, text: ababcabcacbab, pattern: abcac}
  passes: {kind: passes, text: ababcabcacbab, pattern: abcac, algorithm: bf}
  worst: {kind: bf-count, text: aaaaaaab, pattern: aaab}
  example: {kind: bf-count, text: ababcb, pattern: abc}
pages:
  - - zh: 要在主串 S 中找模式串 T，最直接的办法是把 T 依次对准 S 的每个位置，从左到右逐个比较。这就是简单模式匹配（BF）算法，对准一次称为一趟。i 指向主串，j 指向模式串。
      en: "The plain way to find a pattern T in a text S is to lay T under each position in turn, and compare from the left. This is brute force (BF), and each alignment is a pass. i points into the text and j into the pattern."
    - {draw: count}
    - zh: 字符不等叫做失配，图中记作 [ ]。失配后 T 右移一位，从头再比：i 回溯到 i - j + 2，j 回到 1。行末是每趟的比较次数，失配的那次也算；这里 {passes} 趟共比较 {count} 次。
      en: Two characters that differ are a mismatch, marked [ ]. T then slides by one and starts again, with i back at i - j + 2 and j at 1. Each row ends in its comparisons, the failing one too. Here {passes} passes make {count}.
  - - zh: BF 算法慢在哪里？每一趟它都把刚刚比较过的字符忘得一干二净。最坏时每趟都到最后一个字符才失配：
      en: Why is BF slow? At every pass it forgets all that it has just seen. At worst, each pass fails only on its last character.
    - {draw: worst}
    - zh: 主串长 n、模式串长 m 时，起始位置有 n - m + 1 个，每趟至多比较 m 次，故最坏要比较 m(n - m + 1) 次，即 O(mn)。图中是 {worst} 次。
      en: With a text of length n and a pattern of length m there are n - m + 1 places, at up to m comparisons each. So the worst is m(n - m + 1), or O(mn). Here it is {worst}.
    - zh: 竖着看：同一个字符被反复比较了好几次。后面几课就是要省掉这些重复。
      en: Look down the columns. The same character is compared again and again. The next lessons get rid of that.
example: example
working: {kind: bf-count, difficulty: easy}
questions:
  - {kind: index, difficulty: easy}
  - {kind: bf-count, difficulty: easy}
  - {kind: bf-bound, difficulty: easy}
  - code-bf-fill-restart
