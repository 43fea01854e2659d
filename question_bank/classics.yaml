# Published problems, credited in source; their selection is model-made and their wording model-written.
version: 1
title: {zh: "真题与教材经典题", en: "Past papers and textbook classics"}
questions:
  - id: 408-2015-mismatch
    kind: mismatch
    text: abaabaabacacaabaabcc
    pattern: abaabc
    i: 5
    j: 5
    algorithm: kmp
    base: 0
    options: ["1 0", "5 0", "5 2", "6 2"]
    answer: "5 2"
    source:
      zh: 2015 年 408 统考真题第 8 题
      en: 408 exam, 2015, question 8
    tags: [真题, past-paper, "408"]

  - id: 408-2019-kmp-count
    kind: kmp-count
    text: abaabaabcabaabc
    pattern: abaabc
    algorithm: kmp
    base: 1
    options: [9, 10, 12, 15]
    answer: 10
    source:
      zh: 2019 年 408 统考真题第 9 题
      en: 408 exam, 2019, question 9
    tags: [真题, past-paper, "408"]

  - id: 408-2024-slide
    kind: slide
    pattern: aabaab
    algorithm: nextval
    base: 1
    options: [5, 4, 3, 2]
    answer: 5
    source:
      zh: 2024 年 408 统考真题
      en: 408 exam, 2024
    tags: [真题, past-paper, "408"]

  - id: wangdao-kmp-count-aaab
    kind: kmp-count
    text: aabaaaba
    pattern: aaab
    algorithm: kmp
    base: 1
    answer: 9
    source:
      zh: 王道《数据结构考研复习指导》2027 版 4.2 节第 7 题
      en: Wangdao, Data Structures revision guide (2027), section 4.2, question 7
    tags: [教材, textbook]

  - id: wangdao-trace-aaab
    kind: trace
    text: aabaaaba
    pattern: aaab
    ask: comparisons
    algorithm: nextval
    base: 1
    answer: "3 4"
    source:
      zh: 王道《数据结构考研复习指导》2027 版 4.2 节第 8 题
      en: Wangdao, Data Structures revision guide (2027), section 4.2, question 8
    tags: [教材, textbook]

  - id: wangdao-slide-ababaaa
    kind: slide
    pattern: ababaaa
    j: 6
    algorithm: nextval
    base: 1
    answer: 2
    source:
      zh: 王道《数据结构考研复习指导》2027 版 4.2 节第 9 题
      en: Wangdao, Data Structures revision guide (2027), section 4.2, question 9
    tags: [教材, textbook]

  - id: yan-index-abaabcac
    kind: index
    text: acabaabaabcacaabc
    pattern: abaabcac
    base: 1
    answer: 6
    source:
      zh: 严蔚敏《数据结构》图 4.5
      en: Yan Weimin, Data Structures, figure 4.5
    tags: [教材, textbook]

  - id: yan-mismatch-i2-j1
    kind: mismatch
    text: acabaabaabcacaabc
    pattern: abaabcac
    i: 2
    j: 1
    algorithm: kmp
    base: 1
    answer: "3 1"
    source:
      zh: 严蔚敏《数据结构》图 4.5
      en: Yan Weimin, Data Structures, figure 4.5
    tags: [教材, textbook]

  - id: yan-mismatch-i8-j6
    kind: mismatch
    text: acabaabaabcacaabc
    pattern: abaabcac
    i: 8
    j: 6
    algorithm: kmp
    base: 1
    answer: "8 3"
    source:
      zh: 严蔚敏《数据结构》图 4.5
      en: Yan Weimin, Data Structures, figure 4.5
    tags: [教材, textbook]

  - id: yan-next-abaabcac
    kind: next
    pattern: abaabcac
    base: 1
    answer: "0 1 1 2 2 3 1 2"
    source:
      zh: 严蔚敏《数据结构》4.3 节
      en: Yan Weimin, Data Structures, section 4.3
    tags: [教材, textbook]

  - id: yan-index-beijing
    kind: index
    text: BEIJING
    pattern: JING
    base: 1
    answer: 4
    source:
      zh: 严蔚敏《数据结构》4.1 节
      en: Yan Weimin, Data Structures, section 4.1
    tags: [教材, textbook]

  - id: yan-index-bei-jing
    kind: index
    text: "BEI JING"
    pattern: JING
    base: 1
    answer: 5
    source:
      zh: 严蔚敏《数据结构》4.1 节
      en: Yan Weimin, Data Structures, section 4.1
    tags: [教材, textbook]

  - id: yan-length-bei-jing
    kind: expression
    expression: "StrLength(d)"
    let: {d: "BEI JING"}
    base: 1
    answer: 8
    source:
      zh: 严蔚敏《数据结构》4.1 节
      en: Yan Weimin, Data Structures, section 4.1
    tags: [教材, textbook]

  - id: yan-exercise-4-3-length-good
    kind: expression
    expression: "StrLength(t)"
    let: {t: "GOOD"}
    base: 1
    answer: 4
    source:
      zh: 严蔚敏《数据结构题集》4.3 题
      en: Yan Weimin, Data Structures Exercises, 4.3
    tags: [教材, textbook]

  - id: yan-exercise-4-3-good-student
    kind: expression
    expression: "Concat(SubString(s,6,2),Concat(t,SubString(s,7,8)))"
    let: {s: "I AM A STUDENT", t: "GOOD"}
    base: 1
    answer: "A GOOD STUDENT"
    source:
      zh: 严蔚敏《数据结构题集》4.3 题
      en: Yan Weimin, Data Structures Exercises, 4.3
    tags: [教材, textbook]

  - id: yan-exercise-4-4-this-sample-is
    kind: expression
    expression: "Concat(a,Concat(SubString(f,2,7),Concat(b,SubString(a,3,2))))"
    let: {a: "THIS", f: "A SAMPLE", b: " "}
    base: 1
    answer: "THIS SAMPLE IS"
    source:
      zh: 严蔚敏《数据结构题集》4.4 题
      en: Yan Weimin, Data Structures Exercises, 4.4
    tags: [教材, textbook]

  - id: yan-exercise-4-4-a-good-one
    kind: expression
    expression: "Concat(Concat(a,Concat(SubString(f,2,7),Concat(b,SubString(a,3,2)))),Concat(b,Concat(Replace(f,SubString(f,3,6),c),Concat(b,Concat(SubString(c,3,1),d)))))"
    let: {a: "THIS", f: "A SAMPLE", c: "GOOD", d: "NE", b: " "}
    base: 1
    answer: "THIS SAMPLE IS A GOOD ONE"
    source:
      zh: 严蔚敏《数据结构题集》4.4 题
      en: Yan Weimin, Data Structures Exercises, 4.4
    tags: [教材, textbook]

  - id: yan-exercise-4-4-index-absent
    kind: expression
    expression: "Index(Concat(SubString(c,3,1),d),g)"
    let: {c: "GOOD", d: "NE", g: "IS"}
    base: 1
    answer: 0
    source:
      zh: 严蔚敏《数据结构题集》4.4 题
      en: Yan Weimin, Data Structures Exercises, 4.4
    tags: [教材, textbook]

  - id: yan-exercise-4-5-these-are-books
    kind: expression
    expression: "Concat(Replace(s,SubString(s,3,7),'ESE ARE'),'S')"
    let: {s: "THIS IS A BOOK"}
    base: 1
    answer: "THESE ARE BOOKS"
    source:
      zh: 严蔚敏《数据结构题集》4.5 题
      en: Yan Weimin, Data Structures Exercises, 4.5
    tags: [教材, textbook]

  - id: yan-exercise-4-7-next-aaab
    kind: next
    pattern: aaab
    base: 1
    answer: "0 1 2 3"
    source:
      zh: 严蔚敏《数据结构题集》4.7 题
      en: Yan Weimin, Data Structures Exercises, 4.7
    tags: [教材, textbook]

  - id: yan-exercise-4-7-next-abcabaa
    kind: next
    pattern: abcabaa
    base: 1
    answer: "0 1 1 1 2 3 2"
    source:
      zh: 严蔚敏《数据结构题集》4.7 题
      en: Yan Weimin, Data Structures Exercises, 4.7
    tags: [教材, textbook]

  - id: yan-exercise-4-7-nextval-abcaabbabcabaacbacba
    kind: nextval
    pattern: abcaabbabcabaacbacba
    base: 1
    answer: "0 1 1 0 2 1 3 0 1 1 0 5 3 2 2 1 0 2 1 0"
    source:
      zh: 严蔚敏《数据结构题集》4.7 题
      en: Yan Weimin, Data Structures Exercises, 4.7
    tags: [教材, textbook]

  - id: yan-exercise-4-8-trace-adabbadada
    kind: trace
    text: ADBADABBAABADABBADADA
    pattern: ADABBADADA
    ask: starts
    algorithm: nextval
    base: 1
    answer: "1 4 10 11 12"
    source:
      zh: 严蔚敏《数据结构题集》4.8 题
      en: Yan Weimin, Data Structures Exercises, 4.8
    tags: [教材, textbook]

  - id: yan-li-substrings-software
    kind: substrings
    text: software
    distinct: true
    base: 1
    answer: 37
    source:
      zh: 严蔚敏、李冬梅《数据结构》第 4 章配套练习
      en: Yan Weimin and Li Dongmei, Data Structures, chapter 4 drill
    tags: [教材, textbook]

  - id: yan-li-virus-aabb
    kind: virus
    text: abceaabb
    pattern: aabb
    base: 1
    answer: true
    source:
      zh: 严蔚敏、李冬梅《数据结构》案例 4.1（转引）
      en: Yan Weimin and Li Dongmei, Data Structures, case 4.1 (quoted second-hand)
    tags: [教材, textbook]

  - id: yan-li-virus-abcd
    kind: virus
    text: cdabbbab
    pattern: abcd
    base: 1
    answer: true
    source:
      zh: 严蔚敏、李冬梅《数据结构》案例 4.1（转引）
      en: Yan Weimin and Li Dongmei, Data Structures, case 4.1 (quoted second-hand)
    tags: [教材, textbook]

  - id: yan-li-virus-acc
    kind: virus
    text: bdedbcda
    pattern: acc
    base: 1
    answer: false
    source:
      zh: 严蔚敏、李冬梅《数据结构》案例 4.1（转引）
      en: Yan Weimin and Li Dongmei, Data Structures, case 4.1 (quoted second-hand)
    tags: [教材, textbook]

  - id: li-chunbao-concat-substrings
    kind: expression
    expression: "Concat(SubString(s1,2,StrLength(s2)),SubString(s1,StrLength(s2),2))"
    let: {s1: "ABCDEFG", s2: "PQRST"}
    base: 1
    answer: "BCDEFEF"
    source:
      zh: 李春葆数据结构习题（转引）
      en: Li Chunbao, data structures exercise (quoted second-hand)
    tags: [教材, textbook]

  - id: dahua-next-abcdex
    kind: next
    pattern: abcdex
    base: 1
    answer: "0 1 1 1 1 1"
    source:
      zh: 《大话数据结构》例题（转引）
      en: Dahua Data Structures, example (quoted second-hand)
    tags: [教材, textbook]

  - id: dahua-next-abcabx
    kind: next
    pattern: abcabx
    base: 1
    answer: "0 1 1 1 2 3"
    source:
      zh: 《大话数据结构》例题（转引）
      en: Dahua Data Structures, example (quoted second-hand)
    tags: [教材, textbook]

  - id: dahua-next-aaaaaaaab
    kind: next
    pattern: aaaaaaaab
    base: 1
    answer: "0 1 2 3 4 5 6 7 8"
    source:
      zh: 《大话数据结构》例题（转引）
      en: Dahua Data Structures, example (quoted second-hand)
    tags: [教材, textbook]
