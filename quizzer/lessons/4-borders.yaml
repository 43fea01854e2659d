title: {zh: 相等前后缀, en: Borders}
short: {zh: 前后缀, en: Borders}
kinds: [partial-match, failure]
problems:
  table: {kind: partial-match, pattern: ababa}
  border: {kind: next, pattern: ababac, entry: 5, base: 0}
  moved: {kind: mismatch, text: abababac, pattern: ababac}
  slide: {kind: slide, pattern: ababac, j: 6}
  position: {kind: index, text: abababac, pattern: ababac}
  example: {kind: partial-match, pattern: aabaab}
pages:
  - - zh: 从首字符开始的子串称为前缀，到末字符结束的子串称为后缀，二者都不包括串本身。相等的一对前缀和后缀称为相等前后缀，它们可以部分重叠。
      en: A prefix starts at the first character and a suffix ends at the last; neither may be the whole string. A prefix that equals the suffix of the same length is a border. The two may overlap.
    - {draw: table, drawing: 0}
    - zh: 对每个位置 j，求出前 j 个字符的最长相等前后缀长度，就得到部分匹配值（PM）表。'ababa' 的部分匹配值是 {table}。有的教材把各项减 1，称为失效函数。
      en: For each j, write down the length of the longest border of the first j characters, and you have the partial-match (PM) table. For 'ababa' it is {table}. Some books take 1 from each, and call that the failure function.
  - - zh: 相等前后缀有什么用？失配时，主串中已匹配的部分就是 T 的前几个字符。T 右滑后，它的前缀对着这部分的后缀，二者相等才可能匹配成功。图中 ( ) 内就是这样的前缀，不必再比，下一次从 < > 处比起。
      en: What are borders for? At a mismatch, the matched stretch of the text is a prefix of T. After a slide, T's start lies under that stretch's end, and must equal it. That is a border, marked ( ). Comparing goes on at < >.
    - {draw: moved}
    - zh: 已匹配的 'ababa' 有两对相等前后缀：'aba' 和 'a'。为什么取最长的？因为前后缀越长，滑动距离越短；取最长的，跳过的位置都不可能匹配，才不会遗漏。这里保留 {border} 个字符，右滑 {slide} 位，恰好在位置 {position} 匹配成功；若按 'a' 滑动，就会错过这次匹配。
      en: The matched 'ababa' has two borders, 'aba' and 'a'. Why take the longest? The longer the border, the shorter the slide, and no shorter slide can agree, so nothing is missed. Here {border} characters are kept, T slides {slide}, and it matches at position {position}. Sliding by 'a' would jump over that match.
example: example
working: {kind: partial-match, difficulty: easy}
checks: [longest-border-overlaps]
skills:
  - {kind: partial-match}
