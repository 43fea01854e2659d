title: {zh: next 数组, en: The next array}
short: {zh: next, en: next}
kinds: [next, invent]
problems:
  table: {kind: next, pattern: abaabc}
  chain: {kind: next, pattern: aabaaac}
  fallen: {kind: next, pattern: aabaaac, entry: 7}
  example: {kind: next, pattern: abaabc}
pages:
  - - zh: 在 T[j] 处失配后，下一次该拿 T 的哪个字符来比？这个位置就是 next[j]。T[j] 之前的字符都已匹配，滑动后其最长相等前后缀仍然对齐，所以从它的后一个字符比起：next[j] = 这个长度 + 1。
      en: After a mismatch at T[j], which character of T is compared next? Its position is next[j]. All before T[j] has matched, and its longest border still agrees after the slide. So go on just past that border. next[j] is its length + 1.
    - {draw: table, drawing: 0}
    - zh: 首字符之前没有字符，规定 next[1] = 0，表示 i 要后移。于是 'abaabc' 的 next 数组是 {table}。它只取决于模式串，与主串无关，可以事先求好。
      en: Nothing stands before the first character, so next[1] = 0, which tells i to move on. So next for 'abaabc' is {table}. It depends on the pattern alone, and is worked out before any search.
  - - zh: 模式串较长时不必逐个列出前后缀，可以由前一项递推。令 k = next[j]：若 T[j] = T[k]，原来的相等前后缀就延长一位，next[j+1] = k + 1。
      en: For a long pattern there is no need to list anything, since each cell follows from the one before. Let k = next[j]. If T[j] = T[k], the border grows by one, and next[j+1] = k + 1.
    - zh: 若不相等，不要从头再来。次长的相等前后缀，正是最长那一对自己的最长相等前后缀，所以令 k = next[k] 再比，直到相等或 k = 0。
      en: If they differ, do not start over. The next shorter border is the longest border of the border itself. So set k = next[k] and compare again, until they agree or k = 0.
    - {draw: chain}
    - zh: 看最后一项：'aabaa' 的前后缀 'aa' 不能延长，退到 'a' 却可以，所以它是 {fallen}。
      en: Look at the last cell. The border 'aa' of 'aabaa' cannot be extended, but the shorter 'a' can, so the cell is {fallen}.
example: example
working: {kind: next, difficulty: easy}
questions:
  - {kind: next, difficulty: easy}
  - next-meaning
  - {kind: next, difficulty: medium}
