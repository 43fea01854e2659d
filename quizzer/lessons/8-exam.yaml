title: {zh: 考试题型与病毒检测, en: Exam forms and the virus}
short: {zh: 应试, en: Exams}
kinds: [slide, virus]
problems:
  one: {kind: next, pattern: abaabc}
  zero: {kind: next, pattern: abaabc, base: 0}
  slide: {kind: slide, pattern: aabaab, algorithm: nextval}
  virus: {kind: virus, text: aaabbba, pattern: baa}
  example: {kind: mismatch, text: abaabaabcab, pattern: abaabc, base: 0}
pages:
  - - zh: 位置从 1 开始编号时，'abaabc' 的 next 数组为 {one}；从 0 开始编号时各项减 1，为 {zero}。因此审题时要先看清编号方式。比较次数和滑动距离则与编号方式无关。
      en: In an exam, first see where positions start. From 1, next for 'abaabc' is {one}. From 0 every cell is one less, {zero}. Counts and slides are the same either way.
    - zh: 408 统考侧重 next 数组的应用：求失配后的 i 和 j、比较次数、滑动距离。失配时 S[i] 对着模式串的位置 j，滑动后对着位置 next[j]，故滑动距离为 j - next[j]。nextval 同理，下表按 nextval 计算，最大滑动距离为 {slide}。
      en: The 408 exam mostly has you use a table, for i and j after a mismatch, a count or a slide. S[i] is over position j of the pattern before a slide and over position next[j] after it, so the slide is j - next[j]. Likewise for nextval, used below, where the longest is {slide}.
    - {draw: slide, drawing: 0}
  - - zh: 病毒检测是模式匹配的一个应用。病毒的 DNA 序列 T 是环状的，从任一字符起读一圈，得到的都是该病毒，所以只在人的 DNA 序列 S 中查找 T 本身是不够的。
      en: Virus detection is a use of pattern matching. A virus's DNA, T, is a ring, which may be read once round from any character. So it is not enough to look for T itself in a person's DNA, S.
    - zh: 设 T 的长度为 m。把 T 连写两遍，从各个起点读一圈所得的串就都是它的子串。依次取出这 m 个长度为 m 的子串与 S 匹配，只要有一个成功即为感染。例如 T = 'baa'，连写得 'baabaa'：
      en: "Write T twice over, and every reading of the ring becomes an ordinary substring, as long as T. Search for each; one match means infection. T = 'baa' gives 'baabaa':"
    - {draw: virus, drawing: 0}
    - {draw: virus}
example: example
working: {kind: slide}
skills:
  - {kind: slide}
  - {kind: mismatch, base: 0, algorithm: kmp}
  - {kind: virus}
