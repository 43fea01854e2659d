title: {zh: 串的存储结构, en: Storing a string}
short: {zh: 存储, en: Storage}
kinds: [fixed-concat, density]
problems:
  cut: {kind: fixed-concat, first: data, second: structure, capacity: 10}
  single: {kind: density, chunk: 1, pointer: 4}
  full: {kind: density, chunk: 4, pointer: 4}
  last: {kind: density, chunk: 4, pointer: 4, length: 9}
  example: {kind: density, chunk: 8, pointer: 4, length: 19}
pages:
  - - zh: 定长顺序存储把串放在大小固定的数组里。它最简单，但空间不能扩大，运算的结果放不下时只能截断。下图中 'data' 与 'structure' 联接，[ ] 中的字符被截去，只剩 {cut}。
      en: Fixed-length storage keeps a string in an array of a set size. It is the simplest, but it cannot grow, so a result that does not fit is cut. Below, 'data' is joined to 'structure'; what stands in [ ] is lost, which leaves {cut}.
    - {draw: cut}
    - zh: 堆分配存储仍用连续的空间，但在运行时按串长分配，所以不会截断。代价是串变长时要重新分配，插入时还要移动后面的字符。
      en: Heap storage is contiguous too, but is allocated at run time to fit the string, so nothing is cut. The price is a new allocation whenever the string grows, and moving the tail at an insertion.
  - - zh: 块链存储用链表存放串。为什么一个结点要放好几个字符？因为指针比字符大得多。衡量的标准是存储密度，即串值所占的字节数除以实际分配的字节数。
      en: A chunked list keeps the string in linked nodes. Why several characters to a node? Because a pointer is much larger than a character. The measure is storage density, the string's bytes over the bytes allocated.
    - zh: 设指针占四个字节。每个结点只放一个字符，密度只有 {single}；放四个字符，就升到 {full}。
      en: With a pointer of four bytes, one character a node gives a density of only {single}. Four a node raise it to {full}.
    - {draw: last}
    - zh: 最后一个结点即使没存满（# 为空位），也要整个分配，所以图中这个串的密度降为 {last}。结点越大密度越高，插入和删除却越麻烦。
      en: "The last node is allocated whole even if it is not full (# is an unused place), so this string's density falls to {last}. Larger nodes are denser, but make insertion and deletion harder."
example: example
working: {kind: density, difficulty: medium}
questions:
  - {kind: fixed-concat, difficulty: easy}
  - heap-storage-feature
  - {kind: density, difficulty: easy}
  - chunked-node-count
