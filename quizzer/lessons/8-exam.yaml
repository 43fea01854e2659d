title: {zh: 考试题型与病毒检测, en: Exam forms and the virus}
short: {zh: 应试, en: Exams}
kinds: [slide, virus]
problems:
  one: {kind: next, pattern: abaabc}
  zero: {kind: next, pattern: abaabc, base: 0}
  slide: {kind: slide, pattern: aabaab, algorithm: nextval}
  virus: {kind: virus, text: aaabbba, pattern: baa}
  example: {kind: kmp-count, text: abaabaabcabaabc, pattern: abaabc, base: 0}
pages:
  - - zh: 考试时先看位置从几开始编号。'abaabc' 的 next 数组，从 1 编号是 {one}，从 0 编号则每项减 1，是 {zero}。比较次数和滑动距离不受影响。
      en: In an exam, first see where positions start. From 1, next for 'abaabc' is {one}. From 0 every cell is one less, {zero}. Counts and slides are the same either way.
    - zh: 408 很少直接要求写表，而是考怎样用表：失配后的 i 和 j、比较次数、滑动距离。为什么滑动距离是 j - next[j]？因为失配的字符不动，对着它的由 T[j] 换成了 T[next[j]]。nextval 同理，下表中最远滑 {slide} 位。
      en: The 408 exam seldom asks for a table. It has you use one, for i and j after a mismatch, a count or a slide. Why is the slide j - next[j]? The text character stays, and T[next[j]] comes under it in place of T[j]. Likewise for nextval; below, the longest is {slide}.
    - {draw: slide, drawing: 0}
  - - zh: 病毒的 DNA 是环状的，从任何一个字符起读一圈都是它。所以只在患者的 DNA 中查找 T 本身是不够的。
      en: A virus's DNA is a ring, which may be read once round from any character. So it is not enough to look for T itself in the patient's DNA.
    - zh: 把 T 连写两遍，跨过首尾的那些读法就都成了普通的子串。依次取出长度为 m 的子串去做模式匹配，有一个成功即为感染。例如 T = 'baa'：
      en: "Write T twice over, and the readings that cross its end become ordinary substrings. Search for each window of length m; one match means infection. For T = 'baa':"
    - {draw: virus, drawing: 0}
    - {draw: virus}
example: example
working: {kind: slide, difficulty: medium}
questions:
  - {kind: slide, difficulty: medium}
  - {kind: mismatch, difficulty: medium, base: 0, algorithm: kmp}
  - {kind: virus, difficulty: medium}
  - {kind: kmp-count, difficulty: medium}
