title: {zh: 串的概念与基本运算, en: Terms and operations}
short: {zh: 概念, en: Terms}
kinds: [expression, substrings]
problems:
  length: {kind: expression, expression: StrLength(s), let: {s: BEI JING}}
  position: {kind: expression, expression: "Index(s,'JING')", let: {s: BEI JING}}
  part: {kind: expression, expression: "SubString(s,5,3)", let: {s: BEI JING}}
  example: {kind: expression, expression: "Concat(SubString(s,Index(s,'J'),4),SubString(s,1,3))", let: {s: BEI JING}}
pages:
  - - zh: 串是由零个或多个字符组成的有限序列，字符的个数称为串的长度。空格也是字符，所以 S = 'BEI JING' 的长度是 {length}。长度为 0 的串叫空串；由空格组成的串叫空格串，它不是空串。
      en: A string is a finite sequence of characters, and its length is how many there are. A space is a character, so S = 'BEI JING' has length {length}. The empty string has length 0; a string of spaces is not empty.
    - zh: 串中任意个连续的字符组成子串。字符的位置从 1 开始编号，子串的位置以它的首字符为准：'JING' 在 S 中的位置是 {position}。
      en: A substring is a run of neighbouring characters. Positions start at 1, and a substring's position is that of its first character. 'JING' is at position {position} of S.
    - {draw: position}
    - zh: 求子串位置的运算 Index 又称模式匹配，是这一章的重点。
      en: Finding that position is the operation Index, or pattern matching. Most of this chapter is about doing it well.
  - - zh: 为什么把串单独作为一种结构？因为线性表一次处理一个元素，而串的运算一次处理一整段。指定一段只需两个数：从哪里开始，有多长。
      en: Why treat strings apart from other lists? A list is handled an element at a time, but a string a whole stretch at a time. Two numbers name a stretch, where it starts and how long it is.
    - zh: SubString(S,pos,len) 从位置 pos 起取 len 个字符。注意 len 是个数，不是结束位置。图中取出的是 {part}。
      en: SubString(S,pos,len) takes len characters from position pos. len is a count, not an end position. Here it gives {part}.
    - {draw: part}
    - zh: Concat 把两个串首尾相接，StrInsert 插入一段，StrDelete 删去一段，Replace 替换所有出现。运算嵌套时由内向外算；每得到一个新串，位置都要重新数。
      en: Concat joins two strings, StrInsert puts a stretch in, StrDelete takes one out, and Replace changes every occurrence. Work nested calls from the inside, and number each new string afresh.
example: example
working: {kind: expression, difficulty: medium}
questions:
  - {kind: expression, difficulty: easy}
  - length-with-spaces
  - {kind: substrings, difficulty: easy}
  - substring-position
