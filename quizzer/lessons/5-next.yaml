title: {zh: next 数组, en: The next array}
short: {zh: next, en: next}
kinds: [next, invent]
problems:
  table: {kind: next, pattern: abaabc}
  chain: {kind: next, pattern: aabaaac}
  fallen: {kind: next, pattern: aabaaac, entry: 7}
  example: {kind: next, pattern: abaababc}
pages:
  - - zh: T[j] 与 S[i] 失配后，S[i] 接着应与 T 的第几个字符比较？这个位置记作 next[j]。T[j] 之前的子串已经匹配，滑动后其最长相等前后缀不必再比，应从该前缀的下一个字符比起，故 next[j] = 最长相等前后缀长度 + 1。
      en: After T[j] fails against S[i], which character of T meets S[i] next? Its position is next[j]. All before T[j] has matched, and its longest border still agrees after the slide. So go on just past that border. next[j] is its length + 1.
    - {draw: table, drawing: 0}
    - zh: 首字符就失配时，下一次应比较 S[i+1] 与 T[1]，规定用 next[1] = 0 表示。于是 'abaabc' 的 next 数组为 {table}。它只取决于模式串，与主串无关，可以事先求出。
      en: If T[1] itself fails, it must try S[i+1], and next[1] = 0 says so. So next for 'abaabc' is {table}. It depends on the pattern alone, and is worked out before any search.
  - - zh: 也可以由部分匹配值得到 next。PM[j] 看的是到 T[j] 为止的子串，next[j] 看的却是 T[j] 之前的子串，二者恰好错开一位。所以先把 PM 表右移一位，左端补 -1，最右一项舍去；再把各项加 1。
      en: next also follows from the partial-match row. PM[j] looks up to T[j], and next[j] only before it, so they are one cell apart. Shift PM right, with -1 entering and the last cell dropped. Then add 1 to every cell.
    - {draw: table}
    - zh: 这就是常说的“右移一位再加 1”。位置从 0 开始编号的题目只右移，不加 1。
      en: In short, shift right and add one. Where positions start at 0, shift but do not add.
  - - zh: 模式串较长时，可由 next[j] 递推 next[j+1]。令 k = next[j]，把 T 的副本放在 T 的下面，使 T[k] 对准 T[j]（图中正在求最后一项）。左边 ( ) 内就是已有的相等前后缀，只需再比较 T[j] 与 T[k]：若相等，前后缀延长一位，next[j+1] = k + 1。
      en: In a long pattern each cell follows from the last. Let k = next[j], and lay a copy of T under T so that T[k] meets T[j], as below for the last cell. To the left, in ( ), is the border so far. If T[j] = T[k] too, it grows, and next[j+1] = k + 1.
    - {draw: chain, drawing: 0}
    - zh: 若不等（图中的 [b]），就是 T 与自身匹配时在 T[k] 处失配，于是令 k = next[k]，把副本右滑再比。图中滑动一次后两个 a 相等，故最后一项为 k + 1 = {fallen}。若一直退到 k = 0，则该项为 1。
      en: If they differ, as at [b], T has failed against itself at T[k]. So set k = next[k], which slides the copy, and compare again. Here the two a's then agree, so the last cell is k + 1 = {fallen}. If k reaches 0, the cell is 1.
ending:
  - - zh: 把刚才的做法写成程序，就是 get_next。每循环一次，或者求出一项，或者让 k 回退一次。
      en: Written as a program, that is get_next. Each turn of its loop either fills a cell or lets k fall back once.
    - code: |
        void get_next(SString T, int next[]) {
            int j = 1, k = 0;
            next[1] = 0;
            while (j < T.length) {
                if (k == 0 || T.ch[j] == T.ch[k]) {
                    ++j; ++k;
                    next[j] = k;
                } else
                    k = next[k];
            }
        }
    - zh: k 每次只加 1，回退的总次数不会多于增加的次数，故时间复杂度为 O(m)。教材中通常把这里的 j、k 写作 i、j。
      en: k rises by 1 at a time, and cannot fall more often than it has risen, so the time is O(m). Books mostly call these j and k by the names i and j.
example: example
walk: 3
working: {kind: next, difficulty: easy}
checks: [next-meaning]
skills:
  - {kind: next}
