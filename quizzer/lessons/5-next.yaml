title: {zh: next 数组, en: The next array}
short: {zh: next, en: next}
kinds: [next, invent]
problems:
  table: {kind: next, pattern: abaabc}
  chain: {kind: next, pattern: aabaaac}
  fallen: {kind: next, pattern: aabaaac, entry: 7}
  example: {kind: next, pattern: abaabc}
pages:
  - - zh: T[j] 与 S[i] 失配后，S[i] 接着应与 T 的第几个字符比较？这个位置记作 next[j]。T[j] 之前的子串已经匹配，滑动后其最长相等前后缀不必再比，应从该前缀的下一个字符比起，故 next[j] = 最长相等前后缀长度 + 1。
      en: After T[j] fails against S[i], which character of T meets S[i] next? Its position is next[j]. All before T[j] has matched, and its longest border still agrees after the slide. So go on just past that border. next[j] is its length + 1.
    - {draw: table, drawing: 0}
    - zh: 首字符就失配时，下一次应比较 S[i+1] 与 T[1]，规定用 next[1] = 0 表示。于是 'abaabc' 的 next 数组为 {table}。它只取决于模式串，与主串无关，可以事先求出。
      en: If T[1] itself fails, it must try S[i+1], and next[1] = 0 says so. So next for 'abaabc' is {table}. It depends on the pattern alone, and is worked out before any search.
  - - zh: 模式串较长时，可由 next[j] 递推 next[j+1]。令 k = next[j]，则 T[j] 之前的 k - 1 个字符与 T 的前 k - 1 个字符相同。若又有 T[j] = T[k]，相等前后缀就延长一位，故 next[j+1] = k + 1。
      en: For a long pattern, each cell follows from the one before. Let k = next[j], so that the k - 1 characters before T[j] are T's first k - 1. If T[j] = T[k] too, the border grows by one, and next[j+1] = k + 1.
    - zh: 若不相等，就改试次长的相等前后缀。这相当于 T 与自身匹配时在 T[k] 处失配，故令 k = next[k] 再比，直到相等；若退到 k = 0，则 next[j+1] = 1。
      en: If they differ, try the next shorter border. This is T matched against itself, with a mismatch at T[k], so set k = next[k] and compare again until they agree. If k reaches 0, next[j+1] = 1.
    - {draw: chain}
    - zh: 以最后一项为例，新增的字符是 'aabaa' 之后的 a。前缀 'aa' 之后是 b，不能延长；次长的 'a' 之后是 a，可以延长为 'aa'，故该项为 2 + 1 = {fallen}。
      en: For the last cell, an a is added to 'aabaa'. The prefix 'aa' is followed by b, and cannot grow. The shorter 'a' is followed by a, and grows to 'aa', so the cell is {fallen}.
example: example
walk: 1
working: {kind: next, difficulty: easy}
questions:
  - {kind: next, difficulty: easy}
  - next-meaning
  - {kind: next, difficulty: medium}
