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
  - - zh: 从首字符开始的子串叫前缀，到末字符结束的子串叫后缀，二者都不包括串本身。一个前缀若与同样长的后缀相等，就称为相等前后缀；它们可以重叠。
      en: A prefix starts at the first character and a suffix ends at the last; neither may be the whole string. A prefix that equals the suffix of the same length is a border. The two may overlap.
    - {draw: table, drawing: 0}
    - zh: 对模式串的每个前缀，记下最长相等前后缀的长度，就得到部分匹配值（PM）。'ababa' 的部分匹配值是 {table}。
      en: "Write down the longest border's length for every prefix of a pattern, and you have its partial-match (PM) table. For 'ababa' it is {table}."
  - - zh: 相等前后缀有什么用？失配时，已匹配的那段主串就是 T 的一个前缀。T 右滑后若还想对得上，T 的开头必须等于这一段的结尾，也就是一对相等前后缀。
      en: What are borders for? At a mismatch, the matched stretch of the text is a prefix of T. For T to agree with it after a slide, T's start must equal that stretch's end. That is a border.
    - {draw: moved}
    - zh: 已匹配的 'ababa' 有两对相等前后缀：'aba' 和 'a'。为什么取最长的？前后缀越长，滑得越近；比它更近的位置一定对不上，可以放心跳过。这里保留 {border} 个字符，只滑 {slide} 位，恰好在位置 {position} 匹配成功。若按 'a' 去滑，就把它错过了。
      en: The matched 'ababa' has two borders, 'aba' and 'a'. Why take the longest? The longer the border, the shorter the slide, and no shorter slide can agree, so nothing is missed. Here {border} characters are kept, T slides {slide}, and it matches at position {position}. Sliding by 'a' would jump over that match.
example: example
working: {kind: partial-match, difficulty: easy}
questions:
  - {kind: partial-match, difficulty: easy}
  - longest-border-overlaps
  - {kind: partial-match, difficulty: medium}
