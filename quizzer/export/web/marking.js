// Marks what was typed. It knows answer shapes only: keys and mistakes were worked out beforehand.
/* exported marker */

/**
 * @typedef {{texts: string[], names: string[], numbers: number[][], rows: number[][]}} Blank
 * @typedef {{shape: string, key: number[], others?: number[][], text: string, blanks: Blank[], anyOrder: boolean,
 *   fractions: boolean, absent: ?number, rising: boolean, low: number, high: number}} Key
 * @typedef {{score: number, read?: string, parts?: boolean[]}} Grade `read` finds the lesson; `parts` is box by box.
 * @typedef {{top: number, bottom: number, places: number}} Ratio
 * @typedef {{signs: Record<string, string>, punctuation: Record<string, string>, meanings: Record<string, string[]>,
 *   none: string[]}} Spelling
 */

/** @param {Spelling} data */
function marker(data) {
  "use strict";

  // Reading what was typed. Whatever is in doubt gives null, and is asked again at no cost.

  const LONGEST = 100000;
  const MOST_READ = 50000; // characters, over all the meanings of one text
  const QUOTES = "'' \"\" ‘’ “” ’’ ”” ‘‘ ““ ’‘ ”“ 「」 `` ＇＇ ＂＂".split(" ");
  const LABEL = /^[\p{L}_][^\d=:[\](){},;/]{0,24}(?:[[(][^[\]()]{0,12}[\])])?\s*[=:为是]\s*/u; // next[3] =
  const WORKING = /^[\d +*×/()-]*[\d)] ?[=≈]/; // 6 + 4 =
  const LEAD = /^(?:答案?|一共|总共|共|第|约|≈|比较了?|向?右|滑动?|移动?|了|位置|下标|about|at|position|pos|index|\s)*/;
  const UNIT = /(?:[次趟个种步格]|位置?|字符|比较|子串|\s|(?:comparison|time|step|place|position|substring|character)s?|pass(?:es)?)*/;
  const DIGITS = /([-+]?) ?(?=\.?\d)(\d{1,3}(?:,\d{3}){1,6}|\d{0,20})(?:\.(\d{1,60}))? ?(?:(%)|\/ ?(\d{1,20}))?/;
  const NUMBER = new RegExp(`^${DIGITS.source}${UNIT.source}$`);
  const ROW = /^[[({【]? ?(?:0\d|-?\d{1,2}[ ,、]+-?\d{1,2}(?!\d))/; // 0101 or 0 1 0 1, which is not a number
  const OPERATOR = /[<>!+*/-] ?=/; // i<=5, which is not the label i< and a number
  const WORD = String.raw`(?:\d\.(?=\d)|(?![\u3400-\u9fff])[\p{L}\p{N}_])+`;
  const TOKEN = new RegExp(
    String.raw`'(?:\\.|[^'\\]){0,500}'|"(?:\\.|[^"\\]){0,500}"|[\u3400-\u9fff]+(?:\s+[\u3400-\u9fff]+)*|${WORD}(?:\s+${WORD})*'?` +
      String.raw`|\+\+|--|&&|\|\||<<|>>|->|[-+*/%<>=!]=|\S`,
    "gu",
  );

  /** @param {string} text */
  const visible = (text) => text.replace(/\p{Cf}|[\ufe00-\ufe0f]/gu, "");

  /** @param {string} text */
  const narrow = (text) =>
    visible(text)
      .replace(/[\uff01-\uff5e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0))
      .replace(/[\u3000\u00a0\u202f]/g, " ");

  /** @param {string} text @param {string} signs A pattern that ends in `+$` would start again at every sign of a long run. */
  function withoutLast(text, signs) {
    let end = text.length;
    while (end && signs.includes(text[end - 1])) end -= 1;
    return text.slice(0, end);
  }

  /** @param {string} text */
  const unquoted = (text) => (text.length > 1 && QUOTES.includes(text[0] + text.slice(-1)) ? text.slice(1, -1) : null);

  /** @param {string} text With ASCII for every sign that has one meaning. */
  const plain = (text) => Array.from(narrow(text), (sign) => data.signs[sign] || sign).join("");

  /** @param {string} text The one spelling of an answer that is not a string. */
  function fold(text) {
    const signed = Array.from(narrow(text), (sign) => data.punctuation[sign] || sign).join("");
    const bare = withoutLast(signed.trim(), ".!").trim().toLowerCase();
    return (unquoted(bare) || bare).replace(/\s+/g, " ").replace(/-+/g, "-");
  }

  /** @param {string} text @returns {?Ratio} A calculator's digits are rounded to nine places. */
  function ratio(text) {
    const bare = withoutLast(fold(text).replace(LABEL, ""), "[](){} ").replace(/^[[\](){} ]+/, "");
    const found = NUMBER.exec(bare.replace(WORKING, "").replace(LEAD, ""));
    if (!found) return null;
    const [, sign, whole, decimals = "", percent, under] = found;
    const typedPlaces = decimals.length + (percent ? 2 : 0);
    const places = Math.min(typedPlaces, 9);
    const top = Math.round(Number(sign + whole.replace(/,/g, "") + decimals) / 10 ** (typedPlaces - places));
    const bottom = 10 ** places * Number(under || 1);
    return bottom ? { top, bottom, places: under ? 0 : places } : null;
  }

  /** @param {string} text @returns {number[][]} Each reading: 14 is one number, or two run together. */
  function lists(text) {
    const bare = fold(text).replace(/(\d) ?(?:次|和|and|\+)/g, "$1 ").trim().replace(LABEL, "");
    const parts = bare.replace(/(^|\D)- /g, "$1-").split(/[\s,;/|[\](){}]+/).filter(Boolean);
    const apart = parts.length && parts.every((part) => /^[-+]?\d{1,20}$/.test(part)) ? [parts.map(Number)] : [];
    const together = parts.length === 1 && /^(-[01]|\d)+$/.test(parts[0]) ? parts[0].match(/-?\d/g) : null;
    return together ? [...(/^0\d/.test(parts[0]) ? [] : apart), together.map(Number)] : apart;
  }

  /** @param {string} text @returns {number[][]} Run-together digits as rising numbers, if they can be: 913 is 9 and 13. */
  function risingLists(text) {
    if (!/^\d{1,40}$/.test(fold(text))) return [];
    const values = [-1];
    let digits = "";
    for (const digit of fold(text)) {
      digits += digit;
      if (Number(digits) > values[values.length - 1]) {
        values.push(Number(digits));
        digits = "";
      }
    }
    return digits ? [] : [values.slice(1)];
  }

  /** @param {string} text Quotes and outer spaces may belong to a string or not. */
  function strings(text) {
    const readings = [visible(text), narrow(text)].flatMap((whole) => {
      const named = withoutLast(whole.trim(), "。").replace(/^[A-Za-z]\d? ?= ?/, "");
      const inner = [whole.trim(), withoutLast(named, ".")].map(unquoted).filter((one) => one !== null);
      return [...inner.map(String), whole.trim(), whole, named];
    });
    return /^(空串|empty|empty string|∅|ø|φ)$/i.test(readings[0]) ? [...readings, ""] : readings;
  }

  /** @param {string} text Each thing that it may mean, without the spaces that say nothing. */
  function spellings(text) {
    let meant = [text];
    for (const [signs, meanings] of Object.entries(data.meanings).filter(([signs]) => text.includes(signs[0]))) {
      const isPair = new Set(signs).size === 2;
      /** @param {string} one @param {string} by */
      const swapped = (one, by) =>
        isPair ? Array.from(one, (sign) => by[signs.indexOf(sign)] || sign).join("") : one.split(signs).join(by);
      meant = meant.flatMap((one) => meanings.map((meaning) => swapped(one, meaning)));
      meant = meant.slice(0, MOST_READ / (text.length + 1) + 1);
    }
    return meant.map((one) => (plain(one).trim().replace(/([^.])\.+$/, "$1").match(TOKEN) || []).join("\n"));
  }

  /** @param {string} text @param {Blank} blank Whether it is one of the blank's numbers or rows, in any form. */
  function equals(text, { numbers, rows }) {
    const bare = withoutLast(narrow(text).trim(), "。.");
    if (OPERATOR.test(plain(bare)) || (unquoted(bare) || "").includes(" ")) return false;
    if (ROW.test(bare)) return rows.map(String).includes(String(lists(bare).pop()));
    const given = ratio(bare);
    return numbers.some(([top, bottom]) => given && given.top * bottom === top * given.bottom);
  }

  /** @param {string} text @param {Blank} blank @param {boolean} isOneOfSeveral Then a closing semicolon may be left out. */
  function fills(text, blank, isOneOfSeveral) {
    const readings = visible(text).trim() ? [...strings(text), ...(isOneOfSeveral ? [`${text};`] : [])] : [];
    const accepted = blank.texts.flatMap(spellings);
    const name = (/^([a-z][\w.[\]]*)=/.exec(fold(text).replace(/ /g, "")) || [])[1];
    const mayEqual = !name || blank.names.some((one) => !one || one === name); // i=0 is not j=0
    return readings.some((one) => (mayEqual && equals(one, blank)) || spellings(one).some((own) => accepted.includes(own)));
  }

  /** @param {number} a @param {number} b @returns {number} */
  const divisor = (a, b) => (b ? divisor(b, a % b) : Math.abs(a));

  /** @param {boolean[]} parts */
  const share = (parts) => parts.filter(Boolean).length / parts.length;

  /** @type {Record<string, (typed: string[], key: Key) => ?Grade>} */
  const shapes = {
    choice(typed, { key }) {
      const picked = typed.flatMap((one, k) => (one ? [k] : []));
      return { score: picked.every((k) => key.includes(k)) ? picked.length / key.length : 0, read: String(picked) };
    },
    cells(typed, { key }) {
      if (!typed.every((one) => /^[-+]?\d{1,9}$/.test(fold(one)))) return null;
      const cells = typed.map((one) => Number(fold(one)));
      const parts = cells.map((cell, k) => cell === key[k]);
      return { score: share(parts), read: String(cells), parts };
    },
    number([text], { key: [top, bottom], fractions, absent }) {
      const given = ratio(absent !== null && data.none.includes(fold(text)) ? String(absent) : text);
      if (!given || (given.top % given.bottom && !fractions)) return null;
      const gap = Math.abs(given.top * bottom - top * given.bottom);
      const mayBeRounded = given.places >= 2 && given.top % given.bottom;
      const common = divisor(given.top, given.bottom);
      const read = `${given.top / common}/${given.bottom / common}`.replace(/\/1$/, "");
      return { score: Number(mayBeRounded ? 2 * gap <= bottom : !gap), read };
    },
    list([text], { key, absent, rising, low, high }) {
      const isNone = data.none.includes(fold(text)) || /^[[({] ?[\])}]$/.test(fold(text));
      const typed = isNone ? [[]] : lists(text);
      const readings = [...typed.slice(0, 1), ...(rising ? risingLists(text) : []), ...typed.slice(1)];
      /** @param {number[]} one */
      const meant = (one) => (absent === null ? one : String(one) === String(absent) ? [] : one.sort((a, b) => a - b));
      const inRange = readings.filter((one) => one.every((item) => low <= item && item <= high));
      const likeliestFirst = [...inRange, ...readings].map(meant);
      const given = likeliestFirst.find((one) => String(one) === String(key)) || likeliestFirst[0];
      if (!given) return null;
      const shared = key.filter((item, k) => (absent === null ? given[k] === item : given.includes(item))).length;
      return { score: given.length + key.length ? shared / Math.max(given.length, key.length) : 1, read: String(given) };
    },
    text([text], key) {
      return { score: Number(strings(text).includes(key.text)), read: strings(text)[0] };
    },
    blanks(typed, { blanks, anyOrder }) {
      /** @type {number[]} For each blank, the box that fills it. No box serves twice. */
      const filledBy = [];
      /** @param {number} box @param {Set<number>} tried @returns {boolean} */
      const seat = (box, tried) =>
        blanks.some((blank, k) => {
          if (tried.has(k) || !(anyOrder || k === box) || !fills(typed[box], blank, blanks.length > 1)) return false;
          tried.add(k);
          if (k in filledBy && !seat(filledBy[k], tried)) return false;
          filledBy[k] = box;
          return true;
        });
      const parts = typed.map((_, box) => seat(box, new Set()));
      return { score: share(parts), parts };
    },
  };

  /** @param {Key} key @param {string[]} typed Box by box. */
  function grade(key, typed) {
    const whole = typed.join("");
    if (whole.length > LONGEST || !visible(whole).trim()) return null;
    const grades = [key.key, ...(key.others || [])].map((right) => shapes[key.shape](typed, { ...key, key: right }));
    return grades.find((one) => one && one.score === 1) || grades[0];
  }

  return { grade, lists, fold };
}
