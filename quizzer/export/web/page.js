// The practice page. It knows answer shapes only: keys, mistakes and solutions were worked out beforehand.
(function () {
  "use strict";

  /**
   * @typedef {{texts: string[], numbers: number[][], rows: number[][]}} Blank
   * @typedef {{shape: string, how: string, answer: string, key: number[], text: string, blanks: Blank[], anyOrder: boolean,
   *   fractions: boolean, absent: ?number, low: number, high: number, lessons: Record<string, string>}} Key
   * @typedef {{score: number, read?: string, parts?: boolean[]}} Grade `read` finds the lesson; `parts` is box by box.
   * @typedef {{top: number, bottom: number, places: number}} Ratio
   */

  /** @param {string} selector @param {ParentNode} within */
  const find = (selector, within = document) => /** @type {HTMLElement} */ (within.querySelector(selector));

  /** @type {{store: string, questions: Key[][], words: Record<string, string>, signs: Record<string, string>,
   *   meanings: Record<string, string[]>, none: string[]}} */
  const data = JSON.parse(find("#data").textContent || "");

  // Reading what was typed. Whatever is in doubt gives null, and is asked again at no cost.

  /** @param {string} text */
  const visible = (text) => text.replace(/[\u00ad\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g, "");

  /** @param {string} text */
  const narrow = (text) =>
    visible(text)
      .replace(/[\uff01-\uff5e]/g, (sign) => String.fromCharCode(sign.charCodeAt(0) - 0xfee0))
      .replace(/[\u3000\u00a0]/g, " ");

  /** @param {string} text */
  const fold = (text) =>
    narrow(text).replace(/[-‐‑‒–—―−ー]+/g, "-").replace(/、/g, ",").replace(/。/g, ".").trim().replace(/\.+$/, "").toLowerCase();

  /** @param {string} text @returns {?Ratio} */
  function ratio(text) {
    const found = /^第? ?([-+]?)(?=\.?\d)(\d{0,9})(?:\.(\d{1,20}))? ?(?:(%)|\/ ?(\d{1,9}))? ?[次趟个位]?$/.exec(fold(text));
    if (!found || (found[5] && !Number(found[5]))) return null;
    const decimals = (found[3] || "").slice(0, 9);
    const places = decimals.length + (found[4] ? 2 : 0);
    const bottom = 10 ** places * Number(found[5] || 1);
    return { top: Number(found[1] + found[2] + decimals), bottom, places: found[5] ? 0 : places };
  }

  /** @param {string} text @returns {number[][]} Each reading: 14 is one number, or two run together. */
  function lists(text) {
    const parts = fold(text).split(/[\s,;/|[\](){}【】和]+/).filter(Boolean);
    const apart = parts.length && parts.every((part) => /^-?\d{1,9}$/.test(part)) ? [parts.map(Number)] : [];
    const together = parts.length === 1 && /^(-1|\d)+$/.test(parts[0]) ? parts[0].match(/-?\d/g) : null;
    return together ? [...apart, together.map(Number)] : apart;
  }

  /** @param {string} text Quotes and outer spaces may belong to a string or not. */
  function strings(text) {
    const readings = [];
    for (const whole of [visible(text), narrow(text)]) {
      const named = whole.trim().replace(/。$/, "").replace(/^[A-Za-z]\d? ?= ?/, "");
      const quoted = /^['"‘’“”「`](.*)['"‘’“”」`]$/.exec(named);
      readings.push(...(quoted ? [quoted[1]] : []), whole.trim(), whole, named);
    }
    return /^(空串|empty|empty string|∅|ø|φ)$/i.test(text.trim()) ? [...readings, ""] : readings;
  }

  /** @param {string} text Each thing that it may mean, without the spaces that say nothing. */
  function spellings(text) {
    let meant = [text];
    for (const sign of Object.keys(data.meanings).filter((one) => text.includes(one))) {
      meant = meant.flatMap((one) => data.meanings[sign].map((meaning) => one.split(sign).join(meaning)));
    }
    const token = /'[^']*'|"[^"]*"|[\u3400-\u9fff]+(?:\s+[\u3400-\u9fff]+)*|\w+(?:[\s.]+\w+)*|\+\+|--|&&|\|\||->|[-+*/%<>=!]=|\S/g;
    return meant.map((one) => {
      const plain = Array.from(narrow(one), (sign) => data.signs[sign] || sign).join("");
      return (plain.trim().replace(/(.)\.+$/, "$1").match(token) || []).join("\n");
    });
  }

  /** @param {string} text @param {Blank} blank */
  function fills(text, blank) {
    const number = /^0\d/.test(fold(text)) ? null : ratio(text);
    const accepted = blank.texts.flatMap(spellings);
    return (
      strings(text).flatMap(spellings).some((one) => one && accepted.includes(one)) ||
      blank.numbers.some(([top, bottom]) => number && number.top * bottom === top * number.bottom) ||
      blank.rows.some((row) => !number && lists(text).some((one) => String(one) === String(row)))
    );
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
    list([text], { key, absent, low, high }) {
      const isNone = data.none.includes(fold(text)) || /^(\[\]|\{\})$/.test(fold(text)) || fold(text) === String(absent);
      const readings = isNone ? [[]] : fold(text) === key.join("") ? [key] : lists(text);
      const given = readings.find((one) => one.every((item) => low <= item && item <= high)) || readings[0];
      if (!given) return null;
      if (absent !== null) given.sort((a, b) => a - b);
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
          if (tried.has(k) || !(anyOrder || k === box) || !fills(typed[box], blank)) return false;
          tried.add(k);
          if (k in filledBy && !seat(filledBy[k], tried)) return false;
          filledBy[k] = box;
          return true;
        });
      const parts = typed.map((_, box) => seat(box, new Set()));
      return { score: share(parts), parts };
    },
  };

  // The record: where the student is, and what was typed for each article. An empty list is an answer looked at.

  /** @type {{number: number, variants: number[], typed: Record<string, string[]>}} */
  let record = { number: 0, variants: [], typed: {} };
  try {
    record = Object.assign(record, JSON.parse(localStorage.getItem(data.store) || "{}"));
  } catch (ignored) {
    // Some apps allow no storage; the page works until it is closed.
  }

  function save() {
    try {
      localStorage.setItem(data.store, JSON.stringify(record));
    } catch (ignored) {
      // As above.
    }
  }

  // The page.

  const articles = Array.from(document.querySelectorAll("article"));
  const keys = data.questions.flat();
  let counted = 0;
  const firsts = data.questions.map((pool) => (counted += pool.length) - pool.length);

  /** @param {string} name @param {Record<string, number>} values */
  const say = (name, values = {}) => data.words[name].replace(/\{(\w+)\}/g, (_, field) => String(values[field]));

  /** @param {Element} parent @param {string} tag @param {string} text */
  const add = (parent, tag, text) => parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));

  /** @param {number} k */
  const boxesOf = (k) => Array.from(articles[k].querySelectorAll("input"));

  /** @param {number} k @param {string[]} typed */
  const grade = (k, typed) => (typed.some((one) => visible(one).trim()) ? shapes[keys[k].shape](typed, keys[k]) : null);

  /** @param {number} k */
  function outcome(k) {
    const result = grade(k, record.typed[k] || []);
    const score = result ? result.score : 0;
    const marked = score === 1 ? "correct" : score ? "partial" : "wrong";
    const verdict = result ? marked : k in record.typed ? "shown" : "open";
    return { result, score, verdict, said: say(verdict, { percent: Math.round(100 * score) }) };
  }

  /** @param {number} k @param {string} verdict @param {string[]} lines */
  function tell(k, verdict, ...lines) {
    const place = find(".verdict", articles[k]);
    place.textContent = "";
    place.dataset.verdict = verdict;
    for (const line of lines.filter(Boolean)) add(place, "p", line);
    return place;
  }

  /** @param {number} k */
  function showMarked(k) {
    const { result, score, verdict, said } = outcome(k);
    const { shape, key, answer, lessons } = keys[k];
    boxesOf(k).forEach((box, n) => {
      const label = /** @type {HTMLElement} */ (box.parentElement);
      const typed = record.typed[k][n] || "";
      const isRight = result && result.parts ? result.parts[n] : score === 1;
      if (shape === "choice") {
        Object.assign(box, { checked: Boolean(typed), disabled: true });
        label.className = key.includes(n) ? "good" : typed && "bad";
        if (key.includes(n)) add(label, "b", say("right"));
      } else {
        Object.assign(box, { value: typed, readOnly: true, className: isRight ? "good" : "bad" });
        box.setAttribute("aria-invalid", String(!isRight));
        if (shape === "cells" && !isRight) add(label, "b", String(key[n]));
      }
    });
    const lesson = result && score < 1 && Object.keys(lessons).includes(String(result.read)) ? lessons[String(result.read)] : "";
    tell(k, verdict, said, score < 1 ? answer : "", lesson).dataset.score = String(score);
    find("form button", articles[k]).setAttribute("disabled", "");
    find(".hint", articles[k]).hidden = true;
    if (score < 1) find(".solution", articles[k]).setAttribute("open", "");
  }

  /** @param {number} k @param {string[]} typed */
  function keep(k, typed) {
    record.typed[k] = typed;
    save();
    showMarked(k);
  }

  /** @param {number} k */
  function submit(k) {
    const { shape, how } = keys[k];
    let typed = boxesOf(k).map((box) => (shape === "choice" ? (box.checked ? "x" : "") : box.value));
    if (shape === "cells" && !typed.slice(1).join("")) {
      typed = (lists(typed[0]).find((row) => row.length === typed.length) || typed).map(String); // a row in one box
    }
    if (grade(k, typed)) {
      keep(k, typed);
      find(".verdict", articles[k]).focus();
    } else if (shape === "choice" || shape === "cells") {
      tell(k, "unreadable", say(shape === "cells" ? "cells" : "pick"));
    } else {
      tell(k, "unreadable", say("unreadable"), how);
    }
  }

  /** A question's first variant is the one that scores. */
  function showSummary() {
    const outcomes = firsts.map(outcome);
    const list = find("#summary ol");
    const percent = Math.round((100 * outcomes.reduce((sum, one) => sum + one.score, 0)) / firsts.length);
    const right = outcomes.filter((one) => one.score === 1).length;
    find("#summary h2").textContent = say("summary", { count: firsts.length, right, percent });
    list.textContent = "";
    outcomes.forEach(({ said }, number) => {
      const title = find("h2", articles[firsts[number]]).textContent;
      add(add(list, "li", ""), "button", `${title} — ${said}`).onclick = () => go(number, 0);
    });
  }

  /** @param {number} number The number of questions stands for the summary. */
  function go(number, variant = record.variants[number] || 0) {
    const isSummary = number === firsts.length;
    const shown = isSummary ? find("#summary") : articles[firsts[number] + variant];
    record.number = number;
    record.variants[number] = variant;
    save();
    if (isSummary) showSummary();
    for (const part of [...articles, find("#summary")]) part.hidden = part !== shown;
    find("#place").textContent = isSummary ? "" : `${number + 1} / ${firsts.length}`;
    find("#back").toggleAttribute("disabled", !number);
    find("#next").toggleAttribute("disabled", isSummary);
    find("#another").hidden = isSummary || data.questions[number].length < 2;
    find("h2", shown).focus();
    window.scrollTo(0, 0);
  }

  articles.forEach((article, k) => {
    find("form", article).onsubmit = (event) => {
      event.preventDefault();
      submit(k);
    };
    find(".solution", article).ontoggle = () => {
      if (!(k in record.typed) && find(".solution", article).hasAttribute("open")) keep(k, []);
    };
    find(".verdict", article).onkeydown = (event) => {
      if (event.key === "Enter" && !event.repeat) go(record.number + 1);
    };
    boxesOf(k).forEach((box, n, boxes) => {
      box.onkeydown = (event) => {
        if (keys[k].shape !== "cells" || event.key !== " " || event.isComposing) return;
        event.preventDefault();
        if (box.value && boxes[n + 1]) boxes[n + 1].focus();
      };
    });
    if (k in record.typed) showMarked(k);
  });
  find("#back").onclick = () => go(record.number - 1);
  find("#next").onclick = () => go(record.number + 1);
  find("#finish").onclick = () => go(firsts.length);
  find("#another").onclick = () => go(record.number, (record.variants[record.number] + 1) % data.questions[record.number].length);
  find("#restart").onclick = () => {
    record = { number: 0, variants: [], typed: {} };
    save();
    for (const form of Array.from(document.forms)) form.reset();
    location.reload();
  };
  document.body.className = "live";
  go(record.number);
})();
