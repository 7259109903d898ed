#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 7917:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ }),

/***/ 4807:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./format", "./parser"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.isWS = exports.applyEdit = exports.setProperty = exports.removeProperty = void 0;
    const format_1 = __nccwpck_require__(6612);
    const parser_1 = __nccwpck_require__(5152);
    function removeProperty(text, path, options) {
        return setProperty(text, path, void 0, options);
    }
    exports.removeProperty = removeProperty;
    function setProperty(text, originalPath, value, options) {
        const path = originalPath.slice();
        const errors = [];
        const root = (0, parser_1.parseTree)(text, errors);
        let parent = void 0;
        let lastSegment = void 0;
        while (path.length > 0) {
            lastSegment = path.pop();
            parent = (0, parser_1.findNodeAtLocation)(root, path);
            if (parent === void 0 && value !== void 0) {
                if (typeof lastSegment === 'string') {
                    value = { [lastSegment]: value };
                }
                else {
                    value = [value];
                }
            }
            else {
                break;
            }
        }
        if (!parent) {
            // empty document
            if (value === void 0) { // delete
                throw new Error('Can not delete in empty document');
            }
            return withFormatting(text, { offset: root ? root.offset : 0, length: root ? root.length : 0, content: JSON.stringify(value) }, options);
        }
        else if (parent.type === 'object' && typeof lastSegment === 'string' && Array.isArray(parent.children)) {
            const existing = (0, parser_1.findNodeAtLocation)(parent, [lastSegment]);
            if (existing !== void 0) {
                if (value === void 0) { // delete
                    if (!existing.parent) {
                        throw new Error('Malformed AST');
                    }
                    const propertyIndex = parent.children.indexOf(existing.parent);
                    let removeBegin;
                    let removeEnd = existing.parent.offset + existing.parent.length;
                    if (propertyIndex > 0) {
                        // remove the comma of the previous node
                        let previous = parent.children[propertyIndex - 1];
                        removeBegin = previous.offset + previous.length;
                    }
                    else {
                        removeBegin = parent.offset + 1;
                        if (parent.children.length > 1) {
                            // remove the comma of the next node
                            let next = parent.children[1];
                            removeEnd = next.offset;
                        }
                    }
                    return withFormatting(text, { offset: removeBegin, length: removeEnd - removeBegin, content: '' }, options);
                }
                else {
                    // set value of existing property
                    return withFormatting(text, { offset: existing.offset, length: existing.length, content: JSON.stringify(value) }, options);
                }
            }
            else {
                if (value === void 0) { // delete
                    return []; // property does not exist, nothing to do
                }
                const newProperty = `${JSON.stringify(lastSegment)}: ${JSON.stringify(value)}`;
                const index = options.getInsertionIndex ? options.getInsertionIndex(parent.children.map(p => p.children[0].value)) : parent.children.length;
                let edit;
                if (index > 0) {
                    let previous = parent.children[index - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                else if (parent.children.length === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty };
                }
                else {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty + ',' };
                }
                return withFormatting(text, edit, options);
            }
        }
        else if (parent.type === 'array' && typeof lastSegment === 'number' && Array.isArray(parent.children)) {
            const insertIndex = lastSegment;
            if (insertIndex === -1) {
                // Insert
                const newProperty = `${JSON.stringify(value)}`;
                let edit;
                if (parent.children.length === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty };
                }
                else {
                    const previous = parent.children[parent.children.length - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                return withFormatting(text, edit, options);
            }
            else if (value === void 0 && parent.children.length >= 0) {
                // Removal
                const removalIndex = lastSegment;
                const toRemove = parent.children[removalIndex];
                let edit;
                if (parent.children.length === 1) {
                    // only item
                    edit = { offset: parent.offset + 1, length: parent.length - 2, content: '' };
                }
                else if (parent.children.length - 1 === removalIndex) {
                    // last item
                    let previous = parent.children[removalIndex - 1];
                    let offset = previous.offset + previous.length;
                    let parentEndOffset = parent.offset + parent.length;
                    edit = { offset, length: parentEndOffset - 2 - offset, content: '' };
                }
                else {
                    edit = { offset: toRemove.offset, length: parent.children[removalIndex + 1].offset - toRemove.offset, content: '' };
                }
                return withFormatting(text, edit, options);
            }
            else if (value !== void 0) {
                let edit;
                const newProperty = `${JSON.stringify(value)}`;
                if (!options.isArrayInsertion && parent.children.length > lastSegment) {
                    const toModify = parent.children[lastSegment];
                    edit = { offset: toModify.offset, length: toModify.length, content: newProperty };
                }
                else if (parent.children.length === 0 || lastSegment === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: parent.children.length === 0 ? newProperty : newProperty + ',' };
                }
                else {
                    const index = lastSegment > parent.children.length ? parent.children.length : lastSegment;
                    const previous = parent.children[index - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                return withFormatting(text, edit, options);
            }
            else {
                throw new Error(`Can not ${value === void 0 ? 'remove' : (options.isArrayInsertion ? 'insert' : 'modify')} Array index ${insertIndex} as length is not sufficient`);
            }
        }
        else {
            throw new Error(`Can not add ${typeof lastSegment !== 'number' ? 'index' : 'property'} to parent of type ${parent.type}`);
        }
    }
    exports.setProperty = setProperty;
    function withFormatting(text, edit, options) {
        if (!options.formattingOptions) {
            return [edit];
        }
        // apply the edit
        let newText = applyEdit(text, edit);
        // format the new text
        let begin = edit.offset;
        let end = edit.offset + edit.content.length;
        if (edit.length === 0 || edit.content.length === 0) { // insert or remove
            while (begin > 0 && !(0, format_1.isEOL)(newText, begin - 1)) {
                begin--;
            }
            while (end < newText.length && !(0, format_1.isEOL)(newText, end)) {
                end++;
            }
        }
        const edits = (0, format_1.format)(newText, { offset: begin, length: end - begin }, { ...options.formattingOptions, keepLines: false });
        // apply the formatting edits and track the begin and end offsets of the changes
        for (let i = edits.length - 1; i >= 0; i--) {
            const edit = edits[i];
            newText = applyEdit(newText, edit);
            begin = Math.min(begin, edit.offset);
            end = Math.max(end, edit.offset + edit.length);
            end += edit.content.length - edit.length;
        }
        // create a single edit with all changes
        const editLength = text.length - (newText.length - end) - begin;
        return [{ offset: begin, length: editLength, content: newText.substring(begin, end) }];
    }
    function applyEdit(text, edit) {
        return text.substring(0, edit.offset) + edit.content + text.substring(edit.offset + edit.length);
    }
    exports.applyEdit = applyEdit;
    function isWS(text, offset) {
        return '\r\n \t'.indexOf(text.charAt(offset)) !== -1;
    }
    exports.isWS = isWS;
});


/***/ }),

/***/ 6612:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./scanner", "./string-intern"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.isEOL = exports.format = void 0;
    const scanner_1 = __nccwpck_require__(8525);
    const string_intern_1 = __nccwpck_require__(4579);
    function format(documentText, range, options) {
        let initialIndentLevel;
        let formatText;
        let formatTextStart;
        let rangeStart;
        let rangeEnd;
        if (range) {
            rangeStart = range.offset;
            rangeEnd = rangeStart + range.length;
            formatTextStart = rangeStart;
            while (formatTextStart > 0 && !isEOL(documentText, formatTextStart - 1)) {
                formatTextStart--;
            }
            let endOffset = rangeEnd;
            while (endOffset < documentText.length && !isEOL(documentText, endOffset)) {
                endOffset++;
            }
            formatText = documentText.substring(formatTextStart, endOffset);
            initialIndentLevel = computeIndentLevel(formatText, options);
        }
        else {
            formatText = documentText;
            initialIndentLevel = 0;
            formatTextStart = 0;
            rangeStart = 0;
            rangeEnd = documentText.length;
        }
        const eol = getEOL(options, documentText);
        const eolFastPathSupported = string_intern_1.supportedEols.includes(eol);
        let numberLineBreaks = 0;
        let indentLevel = 0;
        let indentValue;
        if (options.insertSpaces) {
            indentValue = string_intern_1.cachedSpaces[options.tabSize || 4] ?? repeat(string_intern_1.cachedSpaces[1], options.tabSize || 4);
        }
        else {
            indentValue = '\t';
        }
        const indentType = indentValue === '\t' ? '\t' : ' ';
        let scanner = (0, scanner_1.createScanner)(formatText, false);
        let hasError = false;
        function newLinesAndIndent() {
            if (numberLineBreaks > 1) {
                return repeat(eol, numberLineBreaks) + repeat(indentValue, initialIndentLevel + indentLevel);
            }
            const amountOfSpaces = indentValue.length * (initialIndentLevel + indentLevel);
            if (!eolFastPathSupported || amountOfSpaces > string_intern_1.cachedBreakLinesWithSpaces[indentType][eol].length) {
                return eol + repeat(indentValue, initialIndentLevel + indentLevel);
            }
            if (amountOfSpaces <= 0) {
                return eol;
            }
            return string_intern_1.cachedBreakLinesWithSpaces[indentType][eol][amountOfSpaces];
        }
        function scanNext() {
            let token = scanner.scan();
            numberLineBreaks = 0;
            while (token === 15 /* SyntaxKind.Trivia */ || token === 14 /* SyntaxKind.LineBreakTrivia */) {
                if (token === 14 /* SyntaxKind.LineBreakTrivia */ && options.keepLines) {
                    numberLineBreaks += 1;
                }
                else if (token === 14 /* SyntaxKind.LineBreakTrivia */) {
                    numberLineBreaks = 1;
                }
                token = scanner.scan();
            }
            hasError = token === 16 /* SyntaxKind.Unknown */ || scanner.getTokenError() !== 0 /* ScanError.None */;
            return token;
        }
        const editOperations = [];
        function addEdit(text, startOffset, endOffset) {
            if (!hasError && (!range || (startOffset < rangeEnd && endOffset > rangeStart)) && documentText.substring(startOffset, endOffset) !== text) {
                editOperations.push({ offset: startOffset, length: endOffset - startOffset, content: text });
            }
        }
        let firstToken = scanNext();
        if (options.keepLines && numberLineBreaks > 0) {
            addEdit(repeat(eol, numberLineBreaks), 0, 0);
        }
        if (firstToken !== 17 /* SyntaxKind.EOF */) {
            let firstTokenStart = scanner.getTokenOffset() + formatTextStart;
            let initialIndent = (indentValue.length * initialIndentLevel < 20) && options.insertSpaces
                ? string_intern_1.cachedSpaces[indentValue.length * initialIndentLevel]
                : repeat(indentValue, initialIndentLevel);
            addEdit(initialIndent, formatTextStart, firstTokenStart);
        }
        while (firstToken !== 17 /* SyntaxKind.EOF */) {
            let firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
            let secondToken = scanNext();
            let replaceContent = '';
            let needsLineBreak = false;
            while (numberLineBreaks === 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                let commentTokenStart = scanner.getTokenOffset() + formatTextStart;
                addEdit(string_intern_1.cachedSpaces[1], firstTokenEnd, commentTokenStart);
                firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
                needsLineBreak = secondToken === 12 /* SyntaxKind.LineCommentTrivia */;
                replaceContent = needsLineBreak ? newLinesAndIndent() : '';
                secondToken = scanNext();
            }
            if (secondToken === 2 /* SyntaxKind.CloseBraceToken */) {
                if (firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                    indentLevel--;
                }
                ;
                if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                    replaceContent = newLinesAndIndent();
                }
                else if (options.keepLines) {
                    replaceContent = string_intern_1.cachedSpaces[1];
                }
            }
            else if (secondToken === 4 /* SyntaxKind.CloseBracketToken */) {
                if (firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                    indentLevel--;
                }
                ;
                if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                    replaceContent = newLinesAndIndent();
                }
                else if (options.keepLines) {
                    replaceContent = string_intern_1.cachedSpaces[1];
                }
            }
            else {
                switch (firstToken) {
                    case 3 /* SyntaxKind.OpenBracketToken */:
                    case 1 /* SyntaxKind.OpenBraceToken */:
                        indentLevel++;
                        if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 5 /* SyntaxKind.CommaToken */:
                        if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 12 /* SyntaxKind.LineCommentTrivia */:
                        replaceContent = newLinesAndIndent();
                        break;
                    case 13 /* SyntaxKind.BlockCommentTrivia */:
                        if (numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (!needsLineBreak) {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 6 /* SyntaxKind.ColonToken */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (!needsLineBreak) {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 10 /* SyntaxKind.StringLiteral */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (secondToken === 6 /* SyntaxKind.ColonToken */ && !needsLineBreak) {
                            replaceContent = '';
                        }
                        break;
                    case 7 /* SyntaxKind.NullKeyword */:
                    case 8 /* SyntaxKind.TrueKeyword */:
                    case 9 /* SyntaxKind.FalseKeyword */:
                    case 11 /* SyntaxKind.NumericLiteral */:
                    case 2 /* SyntaxKind.CloseBraceToken */:
                    case 4 /* SyntaxKind.CloseBracketToken */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            if ((secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */) && !needsLineBreak) {
                                replaceContent = string_intern_1.cachedSpaces[1];
                            }
                            else if (secondToken !== 5 /* SyntaxKind.CommaToken */ && secondToken !== 17 /* SyntaxKind.EOF */) {
                                hasError = true;
                            }
                        }
                        break;
                    case 16 /* SyntaxKind.Unknown */:
                        hasError = true;
                        break;
                }
                if (numberLineBreaks > 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                    replaceContent = newLinesAndIndent();
                }
            }
            if (secondToken === 17 /* SyntaxKind.EOF */) {
                if (options.keepLines && numberLineBreaks > 0) {
                    replaceContent = newLinesAndIndent();
                }
                else {
                    replaceContent = options.insertFinalNewline ? eol : '';
                }
            }
            const secondTokenStart = scanner.getTokenOffset() + formatTextStart;
            addEdit(replaceContent, firstTokenEnd, secondTokenStart);
            firstToken = secondToken;
        }
        return editOperations;
    }
    exports.format = format;
    function repeat(s, count) {
        let result = '';
        for (let i = 0; i < count; i++) {
            result += s;
        }
        return result;
    }
    function computeIndentLevel(content, options) {
        let i = 0;
        let nChars = 0;
        const tabSize = options.tabSize || 4;
        while (i < content.length) {
            let ch = content.charAt(i);
            if (ch === string_intern_1.cachedSpaces[1]) {
                nChars++;
            }
            else if (ch === '\t') {
                nChars += tabSize;
            }
            else {
                break;
            }
            i++;
        }
        return Math.floor(nChars / tabSize);
    }
    function getEOL(options, text) {
        for (let i = 0; i < text.length; i++) {
            const ch = text.charAt(i);
            if (ch === '\r') {
                if (i + 1 < text.length && text.charAt(i + 1) === '\n') {
                    return '\r\n';
                }
                return '\r';
            }
            else if (ch === '\n') {
                return '\n';
            }
        }
        return (options && options.eol) || '\n';
    }
    function isEOL(text, offset) {
        return '\r\n'.indexOf(text.charAt(offset)) !== -1;
    }
    exports.isEOL = isEOL;
});


/***/ }),

/***/ 5152:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./scanner"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.getNodeType = exports.stripComments = exports.visit = exports.findNodeAtOffset = exports.contains = exports.getNodeValue = exports.getNodePath = exports.findNodeAtLocation = exports.parseTree = exports.parse = exports.getLocation = void 0;
    const scanner_1 = __nccwpck_require__(8525);
    var ParseOptions;
    (function (ParseOptions) {
        ParseOptions.DEFAULT = {
            allowTrailingComma: false
        };
    })(ParseOptions || (ParseOptions = {}));
    /**
     * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
     */
    function getLocation(text, position) {
        const segments = []; // strings or numbers
        const earlyReturnException = new Object();
        let previousNode = undefined;
        const previousNodeInst = {
            value: {},
            offset: 0,
            length: 0,
            type: 'object',
            parent: undefined
        };
        let isAtPropertyKey = false;
        function setPreviousNode(value, offset, length, type) {
            previousNodeInst.value = value;
            previousNodeInst.offset = offset;
            previousNodeInst.length = length;
            previousNodeInst.type = type;
            previousNodeInst.colonOffset = undefined;
            previousNode = previousNodeInst;
        }
        try {
            visit(text, {
                onObjectBegin: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    isAtPropertyKey = position > offset;
                    segments.push(''); // push a placeholder (will be replaced)
                },
                onObjectProperty: (name, offset, length) => {
                    if (position < offset) {
                        throw earlyReturnException;
                    }
                    setPreviousNode(name, offset, length, 'property');
                    segments[segments.length - 1] = name;
                    if (position <= offset + length) {
                        throw earlyReturnException;
                    }
                },
                onObjectEnd: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.pop();
                },
                onArrayBegin: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.push(0);
                },
                onArrayEnd: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.pop();
                },
                onLiteralValue: (value, offset, length) => {
                    if (position < offset) {
                        throw earlyReturnException;
                    }
                    setPreviousNode(value, offset, length, getNodeType(value));
                    if (position <= offset + length) {
                        throw earlyReturnException;
                    }
                },
                onSeparator: (sep, offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    if (sep === ':' && previousNode && previousNode.type === 'property') {
                        previousNode.colonOffset = offset;
                        isAtPropertyKey = false;
                        previousNode = undefined;
                    }
                    else if (sep === ',') {
                        const last = segments[segments.length - 1];
                        if (typeof last === 'number') {
                            segments[segments.length - 1] = last + 1;
                        }
                        else {
                            isAtPropertyKey = true;
                            segments[segments.length - 1] = '';
                        }
                        previousNode = undefined;
                    }
                }
            });
        }
        catch (e) {
            if (e !== earlyReturnException) {
                throw e;
            }
        }
        return {
            path: segments,
            previousNode,
            isAtPropertyKey,
            matches: (pattern) => {
                let k = 0;
                for (let i = 0; k < pattern.length && i < segments.length; i++) {
                    if (pattern[k] === segments[i] || pattern[k] === '*') {
                        k++;
                    }
                    else if (pattern[k] !== '**') {
                        return false;
                    }
                }
                return k === pattern.length;
            }
        };
    }
    exports.getLocation = getLocation;
    /**
     * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     * Therefore always check the errors list to find out if the input was valid.
     */
    function parse(text, errors = [], options = ParseOptions.DEFAULT) {
        let currentProperty = null;
        let currentParent = [];
        const previousParents = [];
        function onValue(value) {
            if (Array.isArray(currentParent)) {
                currentParent.push(value);
            }
            else if (currentProperty !== null) {
                currentParent[currentProperty] = value;
            }
        }
        const visitor = {
            onObjectBegin: () => {
                const object = {};
                onValue(object);
                previousParents.push(currentParent);
                currentParent = object;
                currentProperty = null;
            },
            onObjectProperty: (name) => {
                currentProperty = name;
            },
            onObjectEnd: () => {
                currentParent = previousParents.pop();
            },
            onArrayBegin: () => {
                const array = [];
                onValue(array);
                previousParents.push(currentParent);
                currentParent = array;
                currentProperty = null;
            },
            onArrayEnd: () => {
                currentParent = previousParents.pop();
            },
            onLiteralValue: onValue,
            onError: (error, offset, length) => {
                errors.push({ error, offset, length });
            }
        };
        visit(text, visitor, options);
        return currentParent[0];
    }
    exports.parse = parse;
    /**
     * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     */
    function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
        let currentParent = { type: 'array', offset: -1, length: -1, children: [], parent: undefined }; // artificial root
        function ensurePropertyComplete(endOffset) {
            if (currentParent.type === 'property') {
                currentParent.length = endOffset - currentParent.offset;
                currentParent = currentParent.parent;
            }
        }
        function onValue(valueNode) {
            currentParent.children.push(valueNode);
            return valueNode;
        }
        const visitor = {
            onObjectBegin: (offset) => {
                currentParent = onValue({ type: 'object', offset, length: -1, parent: currentParent, children: [] });
            },
            onObjectProperty: (name, offset, length) => {
                currentParent = onValue({ type: 'property', offset, length: -1, parent: currentParent, children: [] });
                currentParent.children.push({ type: 'string', value: name, offset, length, parent: currentParent });
            },
            onObjectEnd: (offset, length) => {
                ensurePropertyComplete(offset + length); // in case of a missing value for a property: make sure property is complete
                currentParent.length = offset + length - currentParent.offset;
                currentParent = currentParent.parent;
                ensurePropertyComplete(offset + length);
            },
            onArrayBegin: (offset, length) => {
                currentParent = onValue({ type: 'array', offset, length: -1, parent: currentParent, children: [] });
            },
            onArrayEnd: (offset, length) => {
                currentParent.length = offset + length - currentParent.offset;
                currentParent = currentParent.parent;
                ensurePropertyComplete(offset + length);
            },
            onLiteralValue: (value, offset, length) => {
                onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
                ensurePropertyComplete(offset + length);
            },
            onSeparator: (sep, offset, length) => {
                if (currentParent.type === 'property') {
                    if (sep === ':') {
                        currentParent.colonOffset = offset;
                    }
                    else if (sep === ',') {
                        ensurePropertyComplete(offset);
                    }
                }
            },
            onError: (error, offset, length) => {
                errors.push({ error, offset, length });
            }
        };
        visit(text, visitor, options);
        const result = currentParent.children[0];
        if (result) {
            delete result.parent;
        }
        return result;
    }
    exports.parseTree = parseTree;
    /**
     * Finds the node at the given path in a JSON DOM.
     */
    function findNodeAtLocation(root, path) {
        if (!root) {
            return undefined;
        }
        let node = root;
        for (let segment of path) {
            if (typeof segment === 'string') {
                if (node.type !== 'object' || !Array.isArray(node.children)) {
                    return undefined;
                }
                let found = false;
                for (const propertyNode of node.children) {
                    if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
                        node = propertyNode.children[1];
                        found = true;
                        break;
                    }
                }
                if (!found) {
                    return undefined;
                }
            }
            else {
                const index = segment;
                if (node.type !== 'array' || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
                    return undefined;
                }
                node = node.children[index];
            }
        }
        return node;
    }
    exports.findNodeAtLocation = findNodeAtLocation;
    /**
     * Gets the JSON path of the given JSON DOM node
     */
    function getNodePath(node) {
        if (!node.parent || !node.parent.children) {
            return [];
        }
        const path = getNodePath(node.parent);
        if (node.parent.type === 'property') {
            const key = node.parent.children[0].value;
            path.push(key);
        }
        else if (node.parent.type === 'array') {
            const index = node.parent.children.indexOf(node);
            if (index !== -1) {
                path.push(index);
            }
        }
        return path;
    }
    exports.getNodePath = getNodePath;
    /**
     * Evaluates the JavaScript object of the given JSON DOM node
     */
    function getNodeValue(node) {
        switch (node.type) {
            case 'array':
                return node.children.map(getNodeValue);
            case 'object':
                const obj = Object.create(null);
                for (let prop of node.children) {
                    const valueNode = prop.children[1];
                    if (valueNode) {
                        obj[prop.children[0].value] = getNodeValue(valueNode);
                    }
                }
                return obj;
            case 'null':
            case 'string':
            case 'number':
            case 'boolean':
                return node.value;
            default:
                return undefined;
        }
    }
    exports.getNodeValue = getNodeValue;
    function contains(node, offset, includeRightBound = false) {
        return (offset >= node.offset && offset < (node.offset + node.length)) || includeRightBound && (offset === (node.offset + node.length));
    }
    exports.contains = contains;
    /**
     * Finds the most inner node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
     */
    function findNodeAtOffset(node, offset, includeRightBound = false) {
        if (contains(node, offset, includeRightBound)) {
            const children = node.children;
            if (Array.isArray(children)) {
                for (let i = 0; i < children.length && children[i].offset <= offset; i++) {
                    const item = findNodeAtOffset(children[i], offset, includeRightBound);
                    if (item) {
                        return item;
                    }
                }
            }
            return node;
        }
        return undefined;
    }
    exports.findNodeAtOffset = findNodeAtOffset;
    /**
     * Parses the given text and invokes the visitor functions for each object, array and literal reached.
     */
    function visit(text, visitor, options = ParseOptions.DEFAULT) {
        const _scanner = (0, scanner_1.createScanner)(text, false);
        // Important: Only pass copies of this to visitor functions to prevent accidental modification, and
        // to not affect visitor functions which stored a reference to a previous JSONPath
        const _jsonPath = [];
        // Depth of onXXXBegin() callbacks suppressed. onXXXEnd() decrements this if it isn't 0 already.
        // Callbacks are only called when this value is 0.
        let suppressedCallbacks = 0;
        function toNoArgVisit(visitFunction) {
            return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
        }
        function toOneArgVisit(visitFunction) {
            return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
        }
        function toOneArgVisitWithPath(visitFunction) {
            return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
        }
        function toBeginVisit(visitFunction) {
            return visitFunction ?
                () => {
                    if (suppressedCallbacks > 0) {
                        suppressedCallbacks++;
                    }
                    else {
                        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
                        if (cbReturn === false) {
                            suppressedCallbacks = 1;
                        }
                    }
                }
                : () => true;
        }
        function toEndVisit(visitFunction) {
            return visitFunction ?
                () => {
                    if (suppressedCallbacks > 0) {
                        suppressedCallbacks--;
                    }
                    if (suppressedCallbacks === 0) {
                        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
                    }
                }
                : () => true;
        }
        const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
        const disallowComments = options && options.disallowComments;
        const allowTrailingComma = options && options.allowTrailingComma;
        function scanNext() {
            while (true) {
                const token = _scanner.scan();
                switch (_scanner.getTokenError()) {
                    case 4 /* ScanError.InvalidUnicode */:
                        handleError(14 /* ParseErrorCode.InvalidUnicode */);
                        break;
                    case 5 /* ScanError.InvalidEscapeCharacter */:
                        handleError(15 /* ParseErrorCode.InvalidEscapeCharacter */);
                        break;
                    case 3 /* ScanError.UnexpectedEndOfNumber */:
                        handleError(13 /* ParseErrorCode.UnexpectedEndOfNumber */);
                        break;
                    case 1 /* ScanError.UnexpectedEndOfComment */:
                        if (!disallowComments) {
                            handleError(11 /* ParseErrorCode.UnexpectedEndOfComment */);
                        }
                        break;
                    case 2 /* ScanError.UnexpectedEndOfString */:
                        handleError(12 /* ParseErrorCode.UnexpectedEndOfString */);
                        break;
                    case 6 /* ScanError.InvalidCharacter */:
                        handleError(16 /* ParseErrorCode.InvalidCharacter */);
                        break;
                }
                switch (token) {
                    case 12 /* SyntaxKind.LineCommentTrivia */:
                    case 13 /* SyntaxKind.BlockCommentTrivia */:
                        if (disallowComments) {
                            handleError(10 /* ParseErrorCode.InvalidCommentToken */);
                        }
                        else {
                            onComment();
                        }
                        break;
                    case 16 /* SyntaxKind.Unknown */:
                        handleError(1 /* ParseErrorCode.InvalidSymbol */);
                        break;
                    case 15 /* SyntaxKind.Trivia */:
                    case 14 /* SyntaxKind.LineBreakTrivia */:
                        break;
                    default:
                        return token;
                }
            }
        }
        function handleError(error, skipUntilAfter = [], skipUntil = []) {
            onError(error);
            if (skipUntilAfter.length + skipUntil.length > 0) {
                let token = _scanner.getToken();
                while (token !== 17 /* SyntaxKind.EOF */) {
                    if (skipUntilAfter.indexOf(token) !== -1) {
                        scanNext();
                        break;
                    }
                    else if (skipUntil.indexOf(token) !== -1) {
                        break;
                    }
                    token = scanNext();
                }
            }
        }
        function parseString(isValue) {
            const value = _scanner.getTokenValue();
            if (isValue) {
                onLiteralValue(value);
            }
            else {
                onObjectProperty(value);
                // add property name afterwards
                _jsonPath.push(value);
            }
            scanNext();
            return true;
        }
        function parseLiteral() {
            switch (_scanner.getToken()) {
                case 11 /* SyntaxKind.NumericLiteral */:
                    const tokenValue = _scanner.getTokenValue();
                    let value = Number(tokenValue);
                    if (isNaN(value)) {
                        handleError(2 /* ParseErrorCode.InvalidNumberFormat */);
                        value = 0;
                    }
                    onLiteralValue(value);
                    break;
                case 7 /* SyntaxKind.NullKeyword */:
                    onLiteralValue(null);
                    break;
                case 8 /* SyntaxKind.TrueKeyword */:
                    onLiteralValue(true);
                    break;
                case 9 /* SyntaxKind.FalseKeyword */:
                    onLiteralValue(false);
                    break;
                default:
                    return false;
            }
            scanNext();
            return true;
        }
        function parseProperty() {
            if (_scanner.getToken() !== 10 /* SyntaxKind.StringLiteral */) {
                handleError(3 /* ParseErrorCode.PropertyNameExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                return false;
            }
            parseString(false);
            if (_scanner.getToken() === 6 /* SyntaxKind.ColonToken */) {
                onSeparator(':');
                scanNext(); // consume colon
                if (!parseValue()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                }
            }
            else {
                handleError(5 /* ParseErrorCode.ColonExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            }
            _jsonPath.pop(); // remove processed property name
            return true;
        }
        function parseObject() {
            onObjectBegin();
            scanNext(); // consume open brace
            let needsComma = false;
            while (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
                if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                    if (!needsComma) {
                        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                    }
                    onSeparator(',');
                    scanNext(); // consume comma
                    if (_scanner.getToken() === 2 /* SyntaxKind.CloseBraceToken */ && allowTrailingComma) {
                        break;
                    }
                }
                else if (needsComma) {
                    handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
                }
                if (!parseProperty()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                }
                needsComma = true;
            }
            onObjectEnd();
            if (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */) {
                handleError(7 /* ParseErrorCode.CloseBraceExpected */, [2 /* SyntaxKind.CloseBraceToken */], []);
            }
            else {
                scanNext(); // consume close brace
            }
            return true;
        }
        function parseArray() {
            onArrayBegin();
            scanNext(); // consume open bracket
            let isFirstElement = true;
            let needsComma = false;
            while (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
                if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                    if (!needsComma) {
                        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                    }
                    onSeparator(',');
                    scanNext(); // consume comma
                    if (_scanner.getToken() === 4 /* SyntaxKind.CloseBracketToken */ && allowTrailingComma) {
                        break;
                    }
                }
                else if (needsComma) {
                    handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
                }
                if (isFirstElement) {
                    _jsonPath.push(0);
                    isFirstElement = false;
                }
                else {
                    _jsonPath[_jsonPath.length - 1]++;
                }
                if (!parseValue()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [4 /* SyntaxKind.CloseBracketToken */, 5 /* SyntaxKind.CommaToken */]);
                }
                needsComma = true;
            }
            onArrayEnd();
            if (!isFirstElement) {
                _jsonPath.pop(); // remove array index
            }
            if (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */) {
                handleError(8 /* ParseErrorCode.CloseBracketExpected */, [4 /* SyntaxKind.CloseBracketToken */], []);
            }
            else {
                scanNext(); // consume close bracket
            }
            return true;
        }
        function parseValue() {
            switch (_scanner.getToken()) {
                case 3 /* SyntaxKind.OpenBracketToken */:
                    return parseArray();
                case 1 /* SyntaxKind.OpenBraceToken */:
                    return parseObject();
                case 10 /* SyntaxKind.StringLiteral */:
                    return parseString(true);
                default:
                    return parseLiteral();
            }
        }
        scanNext();
        if (_scanner.getToken() === 17 /* SyntaxKind.EOF */) {
            if (options.allowEmptyContent) {
                return true;
            }
            handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
            return false;
        }
        if (!parseValue()) {
            handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
            return false;
        }
        if (_scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
            handleError(9 /* ParseErrorCode.EndOfFileExpected */, [], []);
        }
        return true;
    }
    exports.visit = visit;
    /**
     * Takes JSON with JavaScript-style comments and remove
     * them. Optionally replaces every none-newline character
     * of comments with a replaceCharacter
     */
    function stripComments(text, replaceCh) {
        let _scanner = (0, scanner_1.createScanner)(text), parts = [], kind, offset = 0, pos;
        do {
            pos = _scanner.getPosition();
            kind = _scanner.scan();
            switch (kind) {
                case 12 /* SyntaxKind.LineCommentTrivia */:
                case 13 /* SyntaxKind.BlockCommentTrivia */:
                case 17 /* SyntaxKind.EOF */:
                    if (offset !== pos) {
                        parts.push(text.substring(offset, pos));
                    }
                    if (replaceCh !== undefined) {
                        parts.push(_scanner.getTokenValue().replace(/[^\r\n]/g, replaceCh));
                    }
                    offset = _scanner.getPosition();
                    break;
            }
        } while (kind !== 17 /* SyntaxKind.EOF */);
        return parts.join('');
    }
    exports.stripComments = stripComments;
    function getNodeType(value) {
        switch (typeof value) {
            case 'boolean': return 'boolean';
            case 'number': return 'number';
            case 'string': return 'string';
            case 'object': {
                if (!value) {
                    return 'null';
                }
                else if (Array.isArray(value)) {
                    return 'array';
                }
                return 'object';
            }
            default: return 'null';
        }
    }
    exports.getNodeType = getNodeType;
});


/***/ }),

/***/ 8525:
/***/ ((module, exports) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.createScanner = void 0;
    /**
     * Creates a JSON scanner on the given text.
     * If ignoreTrivia is set, whitespaces or comments are ignored.
     */
    function createScanner(text, ignoreTrivia = false) {
        const len = text.length;
        let pos = 0, value = '', tokenOffset = 0, token = 16 /* SyntaxKind.Unknown */, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0 /* ScanError.None */;
        function scanHexDigits(count, exact) {
            let digits = 0;
            let value = 0;
            while (digits < count || !exact) {
                let ch = text.charCodeAt(pos);
                if (ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */) {
                    value = value * 16 + ch - 48 /* CharacterCodes._0 */;
                }
                else if (ch >= 65 /* CharacterCodes.A */ && ch <= 70 /* CharacterCodes.F */) {
                    value = value * 16 + ch - 65 /* CharacterCodes.A */ + 10;
                }
                else if (ch >= 97 /* CharacterCodes.a */ && ch <= 102 /* CharacterCodes.f */) {
                    value = value * 16 + ch - 97 /* CharacterCodes.a */ + 10;
                }
                else {
                    break;
                }
                pos++;
                digits++;
            }
            if (digits < count) {
                value = -1;
            }
            return value;
        }
        function setPosition(newPosition) {
            pos = newPosition;
            value = '';
            tokenOffset = 0;
            token = 16 /* SyntaxKind.Unknown */;
            scanError = 0 /* ScanError.None */;
        }
        function scanNumber() {
            let start = pos;
            if (text.charCodeAt(pos) === 48 /* CharacterCodes._0 */) {
                pos++;
            }
            else {
                pos++;
                while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                }
            }
            if (pos < text.length && text.charCodeAt(pos) === 46 /* CharacterCodes.dot */) {
                pos++;
                if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                    while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                        pos++;
                    }
                }
                else {
                    scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                    return text.substring(start, pos);
                }
            }
            let end = pos;
            if (pos < text.length && (text.charCodeAt(pos) === 69 /* CharacterCodes.E */ || text.charCodeAt(pos) === 101 /* CharacterCodes.e */)) {
                pos++;
                if (pos < text.length && text.charCodeAt(pos) === 43 /* CharacterCodes.plus */ || text.charCodeAt(pos) === 45 /* CharacterCodes.minus */) {
                    pos++;
                }
                if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                    while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                        pos++;
                    }
                    end = pos;
                }
                else {
                    scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                }
            }
            return text.substring(start, end);
        }
        function scanString() {
            let result = '', start = pos;
            while (true) {
                if (pos >= len) {
                    result += text.substring(start, pos);
                    scanError = 2 /* ScanError.UnexpectedEndOfString */;
                    break;
                }
                const ch = text.charCodeAt(pos);
                if (ch === 34 /* CharacterCodes.doubleQuote */) {
                    result += text.substring(start, pos);
                    pos++;
                    break;
                }
                if (ch === 92 /* CharacterCodes.backslash */) {
                    result += text.substring(start, pos);
                    pos++;
                    if (pos >= len) {
                        scanError = 2 /* ScanError.UnexpectedEndOfString */;
                        break;
                    }
                    const ch2 = text.charCodeAt(pos++);
                    switch (ch2) {
                        case 34 /* CharacterCodes.doubleQuote */:
                            result += '\"';
                            break;
                        case 92 /* CharacterCodes.backslash */:
                            result += '\\';
                            break;
                        case 47 /* CharacterCodes.slash */:
                            result += '/';
                            break;
                        case 98 /* CharacterCodes.b */:
                            result += '\b';
                            break;
                        case 102 /* CharacterCodes.f */:
                            result += '\f';
                            break;
                        case 110 /* CharacterCodes.n */:
                            result += '\n';
                            break;
                        case 114 /* CharacterCodes.r */:
                            result += '\r';
                            break;
                        case 116 /* CharacterCodes.t */:
                            result += '\t';
                            break;
                        case 117 /* CharacterCodes.u */:
                            const ch3 = scanHexDigits(4, true);
                            if (ch3 >= 0) {
                                result += String.fromCharCode(ch3);
                            }
                            else {
                                scanError = 4 /* ScanError.InvalidUnicode */;
                            }
                            break;
                        default:
                            scanError = 5 /* ScanError.InvalidEscapeCharacter */;
                    }
                    start = pos;
                    continue;
                }
                if (ch >= 0 && ch <= 0x1f) {
                    if (isLineBreak(ch)) {
                        result += text.substring(start, pos);
                        scanError = 2 /* ScanError.UnexpectedEndOfString */;
                        break;
                    }
                    else {
                        scanError = 6 /* ScanError.InvalidCharacter */;
                        // mark as error but continue with string
                    }
                }
                pos++;
            }
            return result;
        }
        function scanNext() {
            value = '';
            scanError = 0 /* ScanError.None */;
            tokenOffset = pos;
            lineStartOffset = lineNumber;
            prevTokenLineStartOffset = tokenLineStartOffset;
            if (pos >= len) {
                // at the end
                tokenOffset = len;
                return token = 17 /* SyntaxKind.EOF */;
            }
            let code = text.charCodeAt(pos);
            // trivia: whitespace
            if (isWhiteSpace(code)) {
                do {
                    pos++;
                    value += String.fromCharCode(code);
                    code = text.charCodeAt(pos);
                } while (isWhiteSpace(code));
                return token = 15 /* SyntaxKind.Trivia */;
            }
            // trivia: newlines
            if (isLineBreak(code)) {
                pos++;
                value += String.fromCharCode(code);
                if (code === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                    pos++;
                    value += '\n';
                }
                lineNumber++;
                tokenLineStartOffset = pos;
                return token = 14 /* SyntaxKind.LineBreakTrivia */;
            }
            switch (code) {
                // tokens: []{}:,
                case 123 /* CharacterCodes.openBrace */:
                    pos++;
                    return token = 1 /* SyntaxKind.OpenBraceToken */;
                case 125 /* CharacterCodes.closeBrace */:
                    pos++;
                    return token = 2 /* SyntaxKind.CloseBraceToken */;
                case 91 /* CharacterCodes.openBracket */:
                    pos++;
                    return token = 3 /* SyntaxKind.OpenBracketToken */;
                case 93 /* CharacterCodes.closeBracket */:
                    pos++;
                    return token = 4 /* SyntaxKind.CloseBracketToken */;
                case 58 /* CharacterCodes.colon */:
                    pos++;
                    return token = 6 /* SyntaxKind.ColonToken */;
                case 44 /* CharacterCodes.comma */:
                    pos++;
                    return token = 5 /* SyntaxKind.CommaToken */;
                // strings
                case 34 /* CharacterCodes.doubleQuote */:
                    pos++;
                    value = scanString();
                    return token = 10 /* SyntaxKind.StringLiteral */;
                // comments
                case 47 /* CharacterCodes.slash */:
                    const start = pos - 1;
                    // Single-line comment
                    if (text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                        pos += 2;
                        while (pos < len) {
                            if (isLineBreak(text.charCodeAt(pos))) {
                                break;
                            }
                            pos++;
                        }
                        value = text.substring(start, pos);
                        return token = 12 /* SyntaxKind.LineCommentTrivia */;
                    }
                    // Multi-line comment
                    if (text.charCodeAt(pos + 1) === 42 /* CharacterCodes.asterisk */) {
                        pos += 2;
                        const safeLength = len - 1; // For lookahead.
                        let commentClosed = false;
                        while (pos < safeLength) {
                            const ch = text.charCodeAt(pos);
                            if (ch === 42 /* CharacterCodes.asterisk */ && text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                                pos += 2;
                                commentClosed = true;
                                break;
                            }
                            pos++;
                            if (isLineBreak(ch)) {
                                if (ch === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                                    pos++;
                                }
                                lineNumber++;
                                tokenLineStartOffset = pos;
                            }
                        }
                        if (!commentClosed) {
                            pos++;
                            scanError = 1 /* ScanError.UnexpectedEndOfComment */;
                        }
                        value = text.substring(start, pos);
                        return token = 13 /* SyntaxKind.BlockCommentTrivia */;
                    }
                    // just a single slash
                    value += String.fromCharCode(code);
                    pos++;
                    return token = 16 /* SyntaxKind.Unknown */;
                // numbers
                case 45 /* CharacterCodes.minus */:
                    value += String.fromCharCode(code);
                    pos++;
                    if (pos === len || !isDigit(text.charCodeAt(pos))) {
                        return token = 16 /* SyntaxKind.Unknown */;
                    }
                // found a minus, followed by a number so
                // we fall through to proceed with scanning
                // numbers
                case 48 /* CharacterCodes._0 */:
                case 49 /* CharacterCodes._1 */:
                case 50 /* CharacterCodes._2 */:
                case 51 /* CharacterCodes._3 */:
                case 52 /* CharacterCodes._4 */:
                case 53 /* CharacterCodes._5 */:
                case 54 /* CharacterCodes._6 */:
                case 55 /* CharacterCodes._7 */:
                case 56 /* CharacterCodes._8 */:
                case 57 /* CharacterCodes._9 */:
                    value += scanNumber();
                    return token = 11 /* SyntaxKind.NumericLiteral */;
                // literals and unknown symbols
                default:
                    // is a literal? Read the full word.
                    while (pos < len && isUnknownContentCharacter(code)) {
                        pos++;
                        code = text.charCodeAt(pos);
                    }
                    if (tokenOffset !== pos) {
                        value = text.substring(tokenOffset, pos);
                        // keywords: true, false, null
                        switch (value) {
                            case 'true': return token = 8 /* SyntaxKind.TrueKeyword */;
                            case 'false': return token = 9 /* SyntaxKind.FalseKeyword */;
                            case 'null': return token = 7 /* SyntaxKind.NullKeyword */;
                        }
                        return token = 16 /* SyntaxKind.Unknown */;
                    }
                    // some
                    value += String.fromCharCode(code);
                    pos++;
                    return token = 16 /* SyntaxKind.Unknown */;
            }
        }
        function isUnknownContentCharacter(code) {
            if (isWhiteSpace(code) || isLineBreak(code)) {
                return false;
            }
            switch (code) {
                case 125 /* CharacterCodes.closeBrace */:
                case 93 /* CharacterCodes.closeBracket */:
                case 123 /* CharacterCodes.openBrace */:
                case 91 /* CharacterCodes.openBracket */:
                case 34 /* CharacterCodes.doubleQuote */:
                case 58 /* CharacterCodes.colon */:
                case 44 /* CharacterCodes.comma */:
                case 47 /* CharacterCodes.slash */:
                    return false;
            }
            return true;
        }
        function scanNextNonTrivia() {
            let result;
            do {
                result = scanNext();
            } while (result >= 12 /* SyntaxKind.LineCommentTrivia */ && result <= 15 /* SyntaxKind.Trivia */);
            return result;
        }
        return {
            setPosition: setPosition,
            getPosition: () => pos,
            scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
            getToken: () => token,
            getTokenValue: () => value,
            getTokenOffset: () => tokenOffset,
            getTokenLength: () => pos - tokenOffset,
            getTokenStartLine: () => lineStartOffset,
            getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
            getTokenError: () => scanError,
        };
    }
    exports.createScanner = createScanner;
    function isWhiteSpace(ch) {
        return ch === 32 /* CharacterCodes.space */ || ch === 9 /* CharacterCodes.tab */;
    }
    function isLineBreak(ch) {
        return ch === 10 /* CharacterCodes.lineFeed */ || ch === 13 /* CharacterCodes.carriageReturn */;
    }
    function isDigit(ch) {
        return ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */;
    }
    var CharacterCodes;
    (function (CharacterCodes) {
        CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
        CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
        CharacterCodes[CharacterCodes["space"] = 32] = "space";
        CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
        CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
        CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
        CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
        CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
        CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
        CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
        CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
        CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
        CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
        CharacterCodes[CharacterCodes["a"] = 97] = "a";
        CharacterCodes[CharacterCodes["b"] = 98] = "b";
        CharacterCodes[CharacterCodes["c"] = 99] = "c";
        CharacterCodes[CharacterCodes["d"] = 100] = "d";
        CharacterCodes[CharacterCodes["e"] = 101] = "e";
        CharacterCodes[CharacterCodes["f"] = 102] = "f";
        CharacterCodes[CharacterCodes["g"] = 103] = "g";
        CharacterCodes[CharacterCodes["h"] = 104] = "h";
        CharacterCodes[CharacterCodes["i"] = 105] = "i";
        CharacterCodes[CharacterCodes["j"] = 106] = "j";
        CharacterCodes[CharacterCodes["k"] = 107] = "k";
        CharacterCodes[CharacterCodes["l"] = 108] = "l";
        CharacterCodes[CharacterCodes["m"] = 109] = "m";
        CharacterCodes[CharacterCodes["n"] = 110] = "n";
        CharacterCodes[CharacterCodes["o"] = 111] = "o";
        CharacterCodes[CharacterCodes["p"] = 112] = "p";
        CharacterCodes[CharacterCodes["q"] = 113] = "q";
        CharacterCodes[CharacterCodes["r"] = 114] = "r";
        CharacterCodes[CharacterCodes["s"] = 115] = "s";
        CharacterCodes[CharacterCodes["t"] = 116] = "t";
        CharacterCodes[CharacterCodes["u"] = 117] = "u";
        CharacterCodes[CharacterCodes["v"] = 118] = "v";
        CharacterCodes[CharacterCodes["w"] = 119] = "w";
        CharacterCodes[CharacterCodes["x"] = 120] = "x";
        CharacterCodes[CharacterCodes["y"] = 121] = "y";
        CharacterCodes[CharacterCodes["z"] = 122] = "z";
        CharacterCodes[CharacterCodes["A"] = 65] = "A";
        CharacterCodes[CharacterCodes["B"] = 66] = "B";
        CharacterCodes[CharacterCodes["C"] = 67] = "C";
        CharacterCodes[CharacterCodes["D"] = 68] = "D";
        CharacterCodes[CharacterCodes["E"] = 69] = "E";
        CharacterCodes[CharacterCodes["F"] = 70] = "F";
        CharacterCodes[CharacterCodes["G"] = 71] = "G";
        CharacterCodes[CharacterCodes["H"] = 72] = "H";
        CharacterCodes[CharacterCodes["I"] = 73] = "I";
        CharacterCodes[CharacterCodes["J"] = 74] = "J";
        CharacterCodes[CharacterCodes["K"] = 75] = "K";
        CharacterCodes[CharacterCodes["L"] = 76] = "L";
        CharacterCodes[CharacterCodes["M"] = 77] = "M";
        CharacterCodes[CharacterCodes["N"] = 78] = "N";
        CharacterCodes[CharacterCodes["O"] = 79] = "O";
        CharacterCodes[CharacterCodes["P"] = 80] = "P";
        CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
        CharacterCodes[CharacterCodes["R"] = 82] = "R";
        CharacterCodes[CharacterCodes["S"] = 83] = "S";
        CharacterCodes[CharacterCodes["T"] = 84] = "T";
        CharacterCodes[CharacterCodes["U"] = 85] = "U";
        CharacterCodes[CharacterCodes["V"] = 86] = "V";
        CharacterCodes[CharacterCodes["W"] = 87] = "W";
        CharacterCodes[CharacterCodes["X"] = 88] = "X";
        CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
        CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
        CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
        CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
        CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
        CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
        CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
        CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
        CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
        CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
        CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
        CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
        CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
        CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
        CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
        CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
        CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
    })(CharacterCodes || (CharacterCodes = {}));
});


/***/ }),

/***/ 4579:
/***/ ((module, exports) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports"], factory);
    }
})(function () {
    "use strict";
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.supportedEols = exports.cachedBreakLinesWithSpaces = exports.cachedSpaces = void 0;
    exports.cachedSpaces = new Array(20).fill(0).map((_, index) => {
        return ' '.repeat(index);
    });
    const maxCachedValues = 200;
    exports.cachedBreakLinesWithSpaces = {
        ' ': {
            '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\n' + ' '.repeat(index);
            }),
            '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r' + ' '.repeat(index);
            }),
            '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r\n' + ' '.repeat(index);
            }),
        },
        '\t': {
            '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\n' + '\t'.repeat(index);
            }),
            '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r' + '\t'.repeat(index);
            }),
            '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r\n' + '\t'.repeat(index);
            }),
        }
    };
    exports.supportedEols = ['\n', '\r', '\r\n'];
});


/***/ }),

/***/ 9547:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(__WEBPACK_EXTERNAL_createRequire(import.meta.url), exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./impl/format", "./impl/edit", "./impl/scanner", "./impl/parser"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.applyEdits = exports.modify = exports.format = exports.printParseErrorCode = exports.ParseErrorCode = exports.stripComments = exports.visit = exports.getNodeValue = exports.getNodePath = exports.findNodeAtOffset = exports.findNodeAtLocation = exports.parseTree = exports.parse = exports.getLocation = exports.SyntaxKind = exports.ScanError = exports.createScanner = void 0;
    const formatter = __nccwpck_require__(6612);
    const edit = __nccwpck_require__(4807);
    const scanner = __nccwpck_require__(8525);
    const parser = __nccwpck_require__(5152);
    /**
     * Creates a JSON scanner on the given text.
     * If ignoreTrivia is set, whitespaces or comments are ignored.
     */
    exports.createScanner = scanner.createScanner;
    var ScanError;
    (function (ScanError) {
        ScanError[ScanError["None"] = 0] = "None";
        ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
        ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
        ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
        ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
        ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
        ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
    })(ScanError || (exports.ScanError = ScanError = {}));
    var SyntaxKind;
    (function (SyntaxKind) {
        SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
        SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
        SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
        SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
        SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
        SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
        SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
        SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
        SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
        SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
        SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
        SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
        SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
        SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
        SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
        SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
        SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
    })(SyntaxKind || (exports.SyntaxKind = SyntaxKind = {}));
    /**
     * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
     */
    exports.getLocation = parser.getLocation;
    /**
     * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     * Therefore, always check the errors list to find out if the input was valid.
     */
    exports.parse = parser.parse;
    /**
     * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     */
    exports.parseTree = parser.parseTree;
    /**
     * Finds the node at the given path in a JSON DOM.
     */
    exports.findNodeAtLocation = parser.findNodeAtLocation;
    /**
     * Finds the innermost node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
     */
    exports.findNodeAtOffset = parser.findNodeAtOffset;
    /**
     * Gets the JSON path of the given JSON DOM node
     */
    exports.getNodePath = parser.getNodePath;
    /**
     * Evaluates the JavaScript object of the given JSON DOM node
     */
    exports.getNodeValue = parser.getNodeValue;
    /**
     * Parses the given text and invokes the visitor functions for each object, array and literal reached.
     */
    exports.visit = parser.visit;
    /**
     * Takes JSON with JavaScript-style comments and remove
     * them. Optionally replaces every none-newline character
     * of comments with a replaceCharacter
     */
    exports.stripComments = parser.stripComments;
    var ParseErrorCode;
    (function (ParseErrorCode) {
        ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
        ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
        ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
        ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
        ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
        ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
        ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
        ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
        ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
        ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
        ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
        ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
        ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
    })(ParseErrorCode || (exports.ParseErrorCode = ParseErrorCode = {}));
    function printParseErrorCode(code) {
        switch (code) {
            case 1 /* ParseErrorCode.InvalidSymbol */: return 'InvalidSymbol';
            case 2 /* ParseErrorCode.InvalidNumberFormat */: return 'InvalidNumberFormat';
            case 3 /* ParseErrorCode.PropertyNameExpected */: return 'PropertyNameExpected';
            case 4 /* ParseErrorCode.ValueExpected */: return 'ValueExpected';
            case 5 /* ParseErrorCode.ColonExpected */: return 'ColonExpected';
            case 6 /* ParseErrorCode.CommaExpected */: return 'CommaExpected';
            case 7 /* ParseErrorCode.CloseBraceExpected */: return 'CloseBraceExpected';
            case 8 /* ParseErrorCode.CloseBracketExpected */: return 'CloseBracketExpected';
            case 9 /* ParseErrorCode.EndOfFileExpected */: return 'EndOfFileExpected';
            case 10 /* ParseErrorCode.InvalidCommentToken */: return 'InvalidCommentToken';
            case 11 /* ParseErrorCode.UnexpectedEndOfComment */: return 'UnexpectedEndOfComment';
            case 12 /* ParseErrorCode.UnexpectedEndOfString */: return 'UnexpectedEndOfString';
            case 13 /* ParseErrorCode.UnexpectedEndOfNumber */: return 'UnexpectedEndOfNumber';
            case 14 /* ParseErrorCode.InvalidUnicode */: return 'InvalidUnicode';
            case 15 /* ParseErrorCode.InvalidEscapeCharacter */: return 'InvalidEscapeCharacter';
            case 16 /* ParseErrorCode.InvalidCharacter */: return 'InvalidCharacter';
        }
        return '<unknown ParseErrorCode>';
    }
    exports.printParseErrorCode = printParseErrorCode;
    /**
     * Computes the edit operations needed to format a JSON document.
     *
     * @param documentText The input text
     * @param range The range to format or `undefined` to format the full content
     * @param options The formatting options
     * @returns The edit operations describing the formatting changes to the original document following the format described in {@linkcode EditResult}.
     * To apply the edit operations to the input, use {@linkcode applyEdits}.
     */
    function format(documentText, range, options) {
        return formatter.format(documentText, range, options);
    }
    exports.format = format;
    /**
     * Computes the edit operations needed to modify a value in the JSON document.
     *
     * @param documentText The input text
     * @param path The path of the value to change. The path represents either to the document root, a property or an array item.
     * If the path points to an non-existing property or item, it will be created.
     * @param value The new value for the specified property or item. If the value is undefined,
     * the property or item will be removed.
     * @param options Options
     * @returns The edit operations describing the changes to the original document, following the format described in {@linkcode EditResult}.
     * To apply the edit operations to the input, use {@linkcode applyEdits}.
     */
    function modify(text, path, value, options) {
        return edit.setProperty(text, path, value, options);
    }
    exports.modify = modify;
    /**
     * Applies edits to an input string.
     * @param text The input text
     * @param edits Edit operations following the format described in {@linkcode EditResult}.
     * @returns The text with the applied edits.
     * @throws An error if the edit operations are not well-formed as described in {@linkcode EditResult}.
     */
    function applyEdits(text, edits) {
        let sortedEdits = edits.slice(0).sort((a, b) => {
            const diff = a.offset - b.offset;
            if (diff === 0) {
                return a.length - b.length;
            }
            return diff;
        });
        let lastModifiedOffset = text.length;
        for (let i = sortedEdits.length - 1; i >= 0; i--) {
            let e = sortedEdits[i];
            if (e.offset + e.length <= lastModifiedOffset) {
                text = edit.applyEdit(text, e);
            }
            else {
                throw new Error('Overlapping edit');
            }
            lastModifiedOffset = e.offset;
        }
        return text;
    }
    exports.applyEdits = applyEdits;
});


/***/ }),

/***/ 5933:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Location = __nccwpck_require__(383);
const Position = __nccwpck_require__(4227);

/**
 * ## Class hierarchy
 *
 * - [Location](#location)
 * - [Position](#position)
 * - [Node](#node)
 *   - [Noop](#noop)
 *   - [NullKeyword](#nullkeyword)
 *   - [StaticVariable](#staticvariable)
 *   - [EncapsedPart](#encapsedpart)
 *   - [Constant](#constant)
 *   - [Identifier](#identifier)
 *   - [Reference](#reference)
 *     - [TypeReference](#typereference)
 *     - [ParentReference](#parentreference)
 *     - [StaticReference](#staticreference)
 *     - [SelfReference](#selfreference)
 *     - [Name](#name)
 *   - [TraitUse](#traituse)
 *   - [TraitAlias](#traitalias)
 *   - [TraitPrecedence](#traitprecedence)
 *   - [Comment](#comment)
 *     - [CommentLine](#commentline)
 *     - [CommentBlock](#commentblock)
 *   - [Error](#error)
 *   - [Expression](#expression)
 *     - [Entry](#entry)
 *     - [ArrowFunc](#arrowfunc)
 *     - [Closure](#closure)
 *     - [ByRef](#byref)
 *     - [Silent](#silent)
 *     - [RetIf](#retif)
 *     - [New](#new)
 *     - [Include](#include)
 *     - [Call](#call)
 *     - [Eval](#eval)
 *     - [Exit](#exit)
 *     - [Clone](#clone)
 *     - [Assign](#assign)
 *     - [AssignRef](#assignref)
 *     - [Array](#array)
 *     - [List](#list)
 *     - [Variable](#variable)
 *     - [Variadic](#variadic)
 *     - [Yield](#yield)
 *     - [YieldFrom](#yieldfrom)
 *     - [Print](#print)
 *     - [Isset](#isset)
 *     - [Empty](#empty)
 *     - [Lookup](#lookup)
 *       - [PropertyLookup](#propertylookup)
 *       - [StaticLookup](#staticlookup)
 *       - [OffsetLookup](#offsetlookup)
 *     - [Operation](#operation)
 *       - [Pre](#pre)
 *       - [Post](#post)
 *       - [Bin](#bin)
 *       - [Unary](#unary)
 *       - [Cast](#cast)
 *     - [Literal](#literal)
 *       - [Boolean](#boolean)
 *       - [String](#string)
 *       - [Number](#number)
 *       - [Inline](#inline)
 *       - [Magic](#magic)
 *       - [Nowdoc](#nowdoc)
 *       - [Encapsed](#encapsed)
 *   - [Statement](#statement)
 *     - [ConstantStatement](#constantstatement)
 *       - [ClassConstant](#classconstant)
 *     - [Return](#return)
 *     - [Label](#label)
 *     - [Continue](#continue)
 *     - [Case](#case)
 *     - [Break](#break)
 *     - [Echo](#echo)
 *     - [Unset](#unset)
 *     - [Halt](#halt)
 *     - [Declare](#declare)
 *     - [Global](#global)
 *     - [Static](#static)
 *     - [If](#if)
 *     - [Do](#do)
 *     - [While](#while)
 *     - [For](#for)
 *     - [Foreach](#foreach)
 *     - [Switch](#switch)
 *     - [Goto](#goto)
 *     - [Try](#try)
 *     - [Catch](#catch)
 *     - [Throw](#throw)
 *     - [UseGroup](#usegroup)
 *     - [UseItem](#useitem)
 *     - [Block](#block)
 *       - [Program](#program)
 *       - [Namespace](#namespace)
 *     - [PropertyStatement](#propertystatement)
 *     - [Property](#property)
 *       - [PropertyHook](#propertyhook)
 *     - [Declaration](#declaration)
 *       - [Class](#class)
 *       - [Interface](#interface)
 *       - [Trait](#trait)
 *       - [Function](#function)
 *         - [Method](#method)
 *       - [Parameter](#parameter)
 * ---
 */

/**
 * The AST builder class
 * @constructor AST
 * @memberOf module:php-parser
 * @tutorial AST
 * @property {Boolean} withPositions - Should locate any node (by default false)
 * @property {Boolean} withSource - Should extract the node original code (by default false)
 */
const AST = function (withPositions, withSource) {
  this.withPositions = withPositions;
  this.withSource = withSource;
};

// operators in ascending order of precedence
AST.precedence = {};
[
  ["or"],
  ["xor"],
  ["and"],
  ["="],
  ["?"],
  ["??"],
  ["||"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!==", /* '<>', */ "<=>"],
  ["<", "<=", ">", ">="],
  ["<<", ">>"],
  ["+", "-", "."],
  ["*", "/", "%"],
  ["!"],
  ["instanceof"],
  ["u-", "u+", "u~"],
  ["cast", "silent"],
  ["**"],
  // TODO: [ (array)
  // TODO: new
].forEach(function (list, index) {
  list.forEach(function (operator) {
    AST.precedence[operator] = index + 1;
  });
});

/**
 * @private
 * @function AST#isRightAssociative
 * @memberOf module:php-parser
 * @param operator
 * @return {boolean}
 */
AST.prototype.isRightAssociative = function (operator) {
  return operator === "**" || operator === "??";
};

/**
 * Change parent node informations after swapping childs
 * @private
 * @function AST#swapLocations
 * @memberOf module:php-parser
 */
AST.prototype.swapLocations = function (target, first, last, parser) {
  if (this.withPositions) {
    if (!target || !target.loc || !first || !first.loc || !last || !last.loc) {
      return;
    }
    target.loc.start = first.loc.start;
    target.loc.end = last.loc.end;
    if (this.withSource) {
      target.loc.source = parser.lexer._input.substring(
        target.loc.start.offset,
        target.loc.end.offset,
      );
    }
  }
};

/**
 * Includes locations from first & last into the target
 * @private
 * @function AST#resolveLocations
 * @memberOf module:php-parser
 */
AST.prototype.resolveLocations = function (target, first, last, parser) {
  if (this.withPositions) {
    if (!target || !target.loc || !first || !first.loc || !last || !last.loc) {
      return;
    }
    if (target.loc.start.offset > first.loc.start.offset) {
      target.loc.start = first.loc.start;
    }
    /* istanbul ignore next */
    if (target.loc.end.offset < last.loc.end.offset) {
      target.loc.end = last.loc.end;
    }
    if (this.withSource) {
      target.loc.source = parser.lexer._input.substring(
        target.loc.start.offset,
        target.loc.end.offset,
      );
    }
  }
};

/**
 * Check and fix precence, by default using right
 * @private
 * @function AST#resolvePrecedence
 * @memberOf module:php-parser
 */
AST.prototype.resolvePrecedence = function (result, parser) {
  let buffer, lLevel, rLevel;
  // handling precendence
  if (result.kind === "call") {
    // including what argument into location
    this.resolveLocations(result, result.what, result, parser);
  } else if (
    result.kind === "propertylookup" ||
    result.kind === "nullsafepropertylookup" ||
    result.kind === "staticlookup" ||
    (result.kind === "offsetlookup" && result.offset)
  ) {
    // including what argument into location
    this.resolveLocations(result, result.what, result.offset, parser);
  } else if (result.kind === "bin") {
    if (result.right && !result.right.parenthesizedExpression) {
      if (result.right.kind === "bin") {
        lLevel = AST.precedence[result.type];
        rLevel = AST.precedence[result.right.type];
        if (
          lLevel &&
          rLevel &&
          rLevel <= lLevel &&
          (result.type !== result.right.type ||
            !this.isRightAssociative(result.type))
        ) {
          // https://github.com/glayzzle/php-parser/issues/79
          // shift precedence
          buffer = result.right;
          result.right = result.right.left;
          this.swapLocations(result, result.left, result.right, parser);
          buffer.left = this.resolvePrecedence(result, parser);
          this.swapLocations(buffer, buffer.left, buffer.right, parser);
          result = buffer;
        }
      } else if (result.right.kind === "retif") {
        lLevel = AST.precedence[result.type];
        rLevel = AST.precedence["?"];
        if (lLevel && rLevel && rLevel <= lLevel) {
          buffer = result.right;
          result.right = result.right.test;
          this.swapLocations(result, result.left, result.right, parser);
          buffer.test = this.resolvePrecedence(result, parser);
          this.swapLocations(buffer, buffer.test, buffer.falseExpr, parser);
          result = buffer;
        }
      }
    }
  } else if (
    (result.kind === "silent" || result.kind === "cast") &&
    result.expr &&
    !result.expr.parenthesizedExpression
  ) {
    // https://github.com/glayzzle/php-parser/issues/172
    if (result.expr.kind === "bin") {
      buffer = result.expr;
      result.expr = result.expr.left;
      this.swapLocations(result, result, result.expr, parser);
      buffer.left = this.resolvePrecedence(result, parser);
      this.swapLocations(buffer, buffer.left, buffer.right, parser);
      result = buffer;
    } else if (result.expr.kind === "retif") {
      buffer = result.expr;
      result.expr = result.expr.test;
      this.swapLocations(result, result, result.expr, parser);
      buffer.test = this.resolvePrecedence(result, parser);
      this.swapLocations(buffer, buffer.test, buffer.falseExpr, parser);
      result = buffer;
    }
  } else if (result.kind === "unary") {
    // https://github.com/glayzzle/php-parser/issues/75
    if (result.what && !result.what.parenthesizedExpression) {
      if (result.what.kind === "bin") {
        // use the unary-specific precedence (u-, u+, u~) which is higher than binary - and +
        lLevel =
          AST.precedence["u" + result.type] || AST.precedence[result.type];
        rLevel = AST.precedence[result.what.type];
        if (lLevel && rLevel && rLevel < lLevel) {
          buffer = result.what;
          result.what = result.what.left;
          this.swapLocations(result, result, result.what, parser);
          buffer.left = this.resolvePrecedence(result, parser);
          this.swapLocations(buffer, buffer.left, buffer.right, parser);
          result = buffer;
        }
      } else if (result.what.kind === "retif") {
        buffer = result.what;
        result.what = result.what.test;
        this.swapLocations(result, result, result.what, parser);
        buffer.test = this.resolvePrecedence(result, parser);
        this.swapLocations(buffer, buffer.test, buffer.falseExpr, parser);
        result = buffer;
      }
    }
  } else if (result.kind === "retif") {
    // https://github.com/glayzzle/php-parser/issues/77
    if (
      result.falseExpr &&
      result.falseExpr.kind === "retif" &&
      !result.falseExpr.parenthesizedExpression
    ) {
      buffer = result.falseExpr;
      result.falseExpr = buffer.test;
      this.swapLocations(result, result.test, result.falseExpr, parser);
      buffer.test = this.resolvePrecedence(result, parser);
      this.swapLocations(buffer, buffer.test, buffer.falseExpr, parser);
      result = buffer;
    }
  } else if (result.kind === "assign") {
    // https://github.com/glayzzle/php-parser/issues/81
    if (
      result.right &&
      result.right.kind === "bin" &&
      !result.right.parenthesizedExpression
    ) {
      lLevel = AST.precedence["="];
      rLevel = AST.precedence[result.right.type];
      // only shifts with and, xor, or
      if (lLevel && rLevel && rLevel < lLevel) {
        buffer = result.right;
        result.right = result.right.left;
        buffer.left = result;
        this.swapLocations(buffer, buffer.left, result.right, parser);
        result = buffer;
      }
    }
  } else if (result.kind === "expressionstatement") {
    this.swapLocations(result, result.expression, result, parser);
  }
  return result;
};

/**
 * Prepares an AST node
 * @private
 * @function AST#prepare
 * @memberOf module:php-parser
 * @param {String|null} kind - Defines the node type
 * @param {*} docs - (if null, the kind must be passed at the function call)
 * @param {Parser} parser - The parser instance (use for extracting locations)
 * @return {Function}
 */
AST.prototype.prepare = function (kind, docs, parser) {
  let start = null;
  if (this.withPositions || this.withSource) {
    start = parser.position();
  }
  const self = this;
  // returns the node
  const result = function () {
    const args = Array.prototype.slice.call(arguments);
    args.push(docs);
    if (self.withPositions || self.withSource) {
      let nodeStart = start;
      let nodeEnd = new Position(
        parser.prev[0],
        parser.prev[1],
        parser.prev[2],
      );
      // Fix swapped positions when no tokens are consumed between node() and ()
      // (e.g. noop node in an empty block that contains only comments)
      if (nodeStart.offset > nodeEnd.offset) {
        const tmp = nodeStart;
        nodeStart = nodeEnd;
        nodeEnd = tmp;
      }
      let src = null;
      if (self.withSource) {
        src = parser.lexer._input.substring(nodeStart.offset, nodeEnd.offset);
      }
      // if with source, need location on swapLocations function
      const location = new Location(src, nodeStart, nodeEnd);
      // last argument is always the location
      args.push(location);
    }
    // handle lazy kind definitions
    if (!kind) {
      kind = args.shift();
    }
    // build the object
    const node = self[kind];
    if (typeof node !== "function") {
      throw new Error('Undefined node "' + kind + '"');
    }
    const astNode = Object.create(node.prototype);
    node.apply(astNode, args);
    result.instance = astNode;
    /* istanbul ignore next */
    if (result.trailingComments) {
      // buffer of trailingComments
      astNode.trailingComments = result.trailingComments;
    }
    if (typeof result.postBuild === "function") {
      result.postBuild(astNode);
    }
    if (parser.debug) {
      delete self.stack[result.stackUid];
    }
    return self.resolvePrecedence(astNode, parser);
  };
  if (parser.debug) {
    if (!this.stack) {
      this.stack = {};
      this.stackUid = 1;
    }
    this.stack[++this.stackUid] = {
      position: start,
      stack: new Error().stack.split("\n").slice(3, 5),
    };
    result.stackUid = this.stackUid;
  }

  /**
   * Sets a list of trailing comments
   * @private
   * @param {*} docs
   */
  result.setTrailingComments = function (docs) {
    if (result.instance) {
      // already created
      result.instance.setTrailingComments(docs);
    } else {
      result.trailingComments = docs;
    }
  };

  /**
   * Release a node without using it on the AST
   * @private
   * @param {*} target
   */
  result.destroy = function (target) {
    if (docs) {
      // release current docs stack
      if (target) {
        if (!target.leadingComments) {
          target.leadingComments = docs;
        } else {
          target.leadingComments = docs.concat(target.leadingComments);
        }
      } else {
        parser._docIndex = parser._docs.length - docs.length;
      }
    }
    if (parser.debug) {
      delete self.stack[result.stackUid];
    }
  };
  return result;
};

AST.prototype.checkNodes = function () {
  const errors = [];
  for (const k in this.stack) {
    if (Object.prototype.hasOwnProperty.call(this.stack, k)) {
      this.stack[k].key = k;
      errors.push(this.stack[k]);
    }
  }
  this.stack = {};
  return errors;
};

// Define all AST nodes
[
  __nccwpck_require__(3067),
  __nccwpck_require__(5437),
  __nccwpck_require__(2529),
  __nccwpck_require__(3692),
  __nccwpck_require__(7334),
  __nccwpck_require__(6880),
  __nccwpck_require__(3027),
  __nccwpck_require__(1351),
  __nccwpck_require__(3806),
  __nccwpck_require__(8149),
  __nccwpck_require__(2640),
  __nccwpck_require__(1692),
  __nccwpck_require__(4192),
  __nccwpck_require__(5719),
  __nccwpck_require__(3101),
  __nccwpck_require__(1882),
  __nccwpck_require__(4954),
  __nccwpck_require__(2795),
  __nccwpck_require__(9335),
  __nccwpck_require__(2783),
  __nccwpck_require__(8738),
  __nccwpck_require__(3301),
  __nccwpck_require__(9128),
  __nccwpck_require__(199),
  __nccwpck_require__(8049),
  __nccwpck_require__(5578),
  __nccwpck_require__(7304),
  __nccwpck_require__(6879),
  __nccwpck_require__(9693),
  __nccwpck_require__(9169),
  __nccwpck_require__(931),
  __nccwpck_require__(775),
  __nccwpck_require__(2902),
  __nccwpck_require__(7218),
  __nccwpck_require__(7265),
  __nccwpck_require__(7941),
  __nccwpck_require__(7316),
  __nccwpck_require__(9342),
  __nccwpck_require__(2972),
  __nccwpck_require__(458),
  __nccwpck_require__(3733),
  __nccwpck_require__(5109),
  __nccwpck_require__(5092),
  __nccwpck_require__(7564),
  __nccwpck_require__(2539),
  __nccwpck_require__(3787),
  __nccwpck_require__(3795),
  __nccwpck_require__(1995),
  __nccwpck_require__(2907),
  __nccwpck_require__(7966),
  __nccwpck_require__(6353),
  __nccwpck_require__(3993),
  __nccwpck_require__(7517),
  __nccwpck_require__(4850),
  __nccwpck_require__(8068),
  __nccwpck_require__(9076),
  __nccwpck_require__(1145),
  __nccwpck_require__(626),
  __nccwpck_require__(709),
  __nccwpck_require__(4127),
  __nccwpck_require__(9437),
  __nccwpck_require__(3753),
  __nccwpck_require__(8251),
  __nccwpck_require__(3901),
  __nccwpck_require__(3932),
  __nccwpck_require__(1500),
  __nccwpck_require__(8540),
  __nccwpck_require__(8704),
  __nccwpck_require__(1698),
  __nccwpck_require__(1258),
  __nccwpck_require__(6759),
  __nccwpck_require__(2569),
  __nccwpck_require__(8213),
  __nccwpck_require__(6307),
  __nccwpck_require__(3489),
  __nccwpck_require__(3107),
  __nccwpck_require__(298),
  __nccwpck_require__(7191),
  __nccwpck_require__(5913),
  __nccwpck_require__(3242),
  __nccwpck_require__(1041),
  __nccwpck_require__(1210),
  __nccwpck_require__(2343),
  __nccwpck_require__(2556),
  __nccwpck_require__(3947),
  __nccwpck_require__(6858),
  __nccwpck_require__(8366),
  __nccwpck_require__(2793),
  __nccwpck_require__(7649),
  __nccwpck_require__(4043),
  __nccwpck_require__(6326),
  __nccwpck_require__(9022),
  __nccwpck_require__(9824),
  __nccwpck_require__(9765),
  __nccwpck_require__(4597),
  __nccwpck_require__(6764),
  __nccwpck_require__(3866),
  __nccwpck_require__(4222),
  __nccwpck_require__(2284),
  __nccwpck_require__(1942),
  __nccwpck_require__(9211),
  __nccwpck_require__(5471),
  __nccwpck_require__(4163),
  __nccwpck_require__(9905),
  __nccwpck_require__(6569),
  __nccwpck_require__(4023),
  __nccwpck_require__(794),
  __nccwpck_require__(1158),
  __nccwpck_require__(8048),
  __nccwpck_require__(5057),
  __nccwpck_require__(9888),
  __nccwpck_require__(5551),
  __nccwpck_require__(8195),
  __nccwpck_require__(5987),
].forEach(function (ctor) {
  AST.prototype[ctor.kind] = ctor;
});

module.exports = AST;


/***/ }),

/***/ 3067:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expr = __nccwpck_require__(458);
const KIND = "array";

/**
 * Defines an array structure
 * @constructor Array
 * @memberOf module:php-parser
 * @example
 * // PHP code :
 * [1, 'foo' => 'bar', 3]
 *
 * // AST structure :
 * {
 *  "kind": "array",
 *  "shortForm": true
 *  "items": [
 *    {"kind": "number", "value": "1"},
 *    {
 *      "kind": "entry",
 *      "key": {"kind": "string", "value": "foo", "isDoubleQuote": false},
 *      "value": {"kind": "string", "value": "bar", "isDoubleQuote": false}
 *    },
 *    {"kind": "number", "value": "3"}
 *  ]
 * }
 * @extends {Expression}
 * @property {Array<Entry|Expression|Variable>} items List of array items
 * @property {boolean} shortForm Indicate if the short array syntax is used, ex `[]` instead `array()`
 */
module.exports = Expr.extends(
  KIND,
  function Array(shortForm, items, docs, location) {
    Expr.apply(this, [KIND, docs, location]);
    this.items = items;
    this.shortForm = shortForm;
  },
);


/***/ }),

/***/ 5437:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "arrowfunc";

/**
 * Defines an arrow function (it's like a closure)
 * @constructor ArrowFunc
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Parameter[]} arguments
 * @property {Identifier} type
 * @property {Expression} body
 * @property {boolean} byref
 * @property {boolean} nullable
 * @property {boolean} isStatic
 */
module.exports = Expression.extends(
  KIND,
  function Closure(
    args,
    byref,
    body,
    type,
    nullable,
    isStatic,
    docs,
    location,
  ) {
    Expression.apply(this, [KIND, docs, location]);
    this.arguments = args;
    this.byref = byref;
    this.body = body;
    this.type = type;
    this.nullable = nullable;
    this.isStatic = isStatic || false;
  },
);


/***/ }),

/***/ 2529:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "assign";

/**
 * Assigns a value to the specified target
 * @constructor Assign
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} left
 * @property {Expression} right
 * @property {String} operator
 */
module.exports = Expression.extends(
  KIND,
  function Assign(left, right, operator, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.left = left;
    this.right = right;
    this.operator = operator;
  },
);


/***/ }),

/***/ 3692:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "assignref";

/**
 * Assigns a value to the specified target
 * @constructor AssignRef
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} left
 * @property {Expression} right
 */
module.exports = Expression.extends(
  KIND,
  function AssignRef(left, right, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.left = left;
    this.right = right;
  },
);


/***/ }),

/***/ 6880:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "attrgroup";

/**
 * Attribute group
 * @memberOf module:php-parser
 * @constructor AttrGroup
 * @extends {Node}
 * @property {Attribute[]} attrs
 */
module.exports = Node.extends(KIND, function AttrGroup(attrs, docs, location) {
  Node.apply(this, [KIND, docs, location]);
  this.attrs = attrs || [];
});


/***/ }),

/***/ 7334:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "attribute";

/**
 * Attribute Value
 * @memberOf module:php-parser
 * @constructor Attribute
 * @extends {Node}
 * @property {String} name
 * @property {Parameter[]} args
 */
module.exports = Node.extends(
  KIND,
  function Attribute(name, args, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.name = name;
    this.args = args;
  },
);


/***/ }),

/***/ 3027:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Operation = __nccwpck_require__(6307);
const KIND = "bin";
/**
 * Binary operations
 * @constructor Bin
 * @memberOf module:php-parser
 * @extends {Operation}
 * @property {String} type
 * @property {Expression} left
 * @property {Expression} right
 */
module.exports = Operation.extends(
  KIND,
  function Bin(type, left, right, docs, location) {
    Operation.apply(this, [KIND, docs, location]);
    this.type = type;
    this.left = left;
    this.right = right;
  },
);


/***/ }),

/***/ 1351:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "block";

/**
 * A block statement, i.e., a sequence of statements surrounded by braces.
 * @constructor Block
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Node[]} children
 */
module.exports = Statement.extends(
  KIND,
  function Block(kind, children, docs, location) {
    Statement.apply(this, [kind || KIND, docs, location]);
    this.children = children.filter(Boolean);
  },
);


/***/ }),

/***/ 3806:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Literal = __nccwpck_require__(1145);
const KIND = "boolean";

/**
 * Defines a boolean value (true/false)
 * @constructor Boolean
 * @memberOf module:php-parser
 * @extends {Literal}
 * @property {boolean} value
 */
module.exports = Literal.extends(
  KIND,
  function Boolean(value, raw, docs, location) {
    Literal.apply(this, [KIND, value, raw, docs, location]);
  },
);


/***/ }),

/***/ 8149:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "break";

/**
 * A break statement
 * @constructor Break
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Number|Null} level
 */
module.exports = Statement.extends(KIND, function Break(level, docs, location) {
  Statement.apply(this, [KIND, docs, location]);
  this.level = level;
});


/***/ }),

/***/ 2640:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "byref";

/**
 * Passing by Reference - so the function can modify the variable
 * @constructor ByRef
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {ExpressionStatement} what
 */
module.exports = Expression.extends(KIND, function ByRef(what, docs, location) {
  Expression.apply(this, [KIND, docs, location]);
  this.what = what;
});


/***/ }),

/***/ 1692:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "call";

/**
 * Executes a call statement
 * @constructor Call
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Identifier|Variable} what
 * @property {Expression[]} arguments
 */
module.exports = Expression.extends(
  KIND,
  function Call(what, args, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.what = what;
    this.arguments = args;
  },
);


/***/ }),

/***/ 4192:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "case";

/**
 * A switch case statement
 * @constructor Case
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression|null} test - if null, means that the default case
 * @property {Block|null} body
 */
module.exports = Statement.extends(
  KIND,
  function Case(test, body, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.test = test;
    this.body = body;
  },
);


/***/ }),

/***/ 5719:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Operation = __nccwpck_require__(6307);
const KIND = "cast";

/**
 * Binary operations
 * @constructor Cast
 * @memberOf module:php-parser
 * @extends {Operation}
 * @property {String} type
 * @property {String} raw
 * @property {Expression} expr
 */
module.exports = Operation.extends(
  KIND,
  function Cast(type, raw, expr, docs, location) {
    Operation.apply(this, [KIND, docs, location]);
    this.type = type;
    this.raw = raw;
    this.expr = expr;
  },
);


/***/ }),

/***/ 3101:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "catch";

/**
 * Defines a catch statement
 * @constructor Catch
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Name[]} what
 * @property {Variable} variable
 * @property {Block} body
 * @see http://php.net/manual/en/language.exceptions.php
 */
module.exports = Statement.extends(
  KIND,
  function Catch(body, what, variable, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.body = body;
    this.what = what;
    this.variable = variable;
  },
);


/***/ }),

/***/ 1882:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "class";

/**
 * A class definition
 * @constructor Class
 * @memberOf module:php-parser
 * @extends {Declaration}
 * @property {Identifier|null} extends
 * @property {Identifier[]|null} implements
 * @property {Declaration[]} body
 * @property {boolean} isAnonymous
 * @property {boolean} isAbstract
 * @property {boolean} isFinal
 * @property {boolean} isReadonly
 * @property {AttrGroup[]} attrGroups
 */
module.exports = Declaration.extends(
  KIND,
  function Class(name, ext, impl, body, flags, docs, location) {
    Declaration.apply(this, [KIND, name, docs, location]);
    this.isAnonymous = name ? false : true;
    this.extends = ext;
    this.implements = impl;
    this.body = body;
    this.attrGroups = [];
    this.parseFlags(flags);
  },
);


/***/ }),

/***/ 4954:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const ConstantStatement = __nccwpck_require__(199);
const KIND = "classconstant";

const IS_UNDEFINED = "";
const IS_PUBLIC = "public";
const IS_PROTECTED = "protected";
const IS_PRIVATE = "private";

/**
 * Defines a class/interface/trait constant
 * @constructor ClassConstant
 * @memberOf module:php-parser
 * @extends {ConstantStatement}
 * @property {string} visibility
 * @property {boolean} final
 * @property {boolean} nullable
 * @property {TypeReference|IntersectionType|UnionType|null} type
 * @property {AttrGroup[]} attrGroups
 */
const ClassConstant = ConstantStatement.extends(
  KIND,
  function ClassConstant(
    kind,
    constants,
    flags,
    nullable,
    type,
    attrGroups,
    docs,
    location,
  ) {
    ConstantStatement.apply(this, [kind || KIND, constants, docs, location]);
    this.parseFlags(flags);
    this.nullable = nullable;
    this.type = type;
    this.attrGroups = attrGroups;
  },
);

/**
 * Generic flags parser
 * @function
 * @name ClassConstant#parseFlags
 * @memberOf module:php-parser
 * @param {Array<number|null>} flags
 * @return {void}
 */
ClassConstant.prototype.parseFlags = function (flags) {
  const getVis = flags[0][0];
  if (getVis === -1) {
    this.visibility = IS_UNDEFINED;
  } else if (getVis === null) {
    /* istanbul ignore next */
    this.visibility = null;
  } else if (getVis === 0) {
    this.visibility = IS_PUBLIC;
  } else if (getVis === 1) {
    this.visibility = IS_PROTECTED;
  } else if (getVis === 2) {
    this.visibility = IS_PRIVATE;
  }
  this.final = flags[2] === 2;
};

module.exports = ClassConstant;


/***/ }),

/***/ 2795:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "clone";

/**
 * Defines a clone call
 * @constructor Clone
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} what
 * @property {Expression|null} properties
 */
module.exports = Expression.extends(
  KIND,
  function Clone(what, properties, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.what = what;
    if (properties) {
      this.properties = properties;
    }
  },
);


/***/ }),

/***/ 9335:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "closure";

/**
 * Defines a closure
 * @constructor Closure
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Parameter[]} arguments
 * @property {Variable[]} uses
 * @property {Identifier} type
 * @property {Boolean} byref
 * @property {boolean} nullable
 * @property {Block|null} body
 * @property {boolean} isStatic
 * @property {AttrGroup[]} attrGroups
 */
module.exports = Expression.extends(
  KIND,
  function Closure(
    args,
    byref,
    uses,
    type,
    nullable,
    isStatic,
    docs,
    location,
  ) {
    Expression.apply(this, [KIND, docs, location]);
    this.uses = uses;
    this.arguments = args;
    this.byref = byref;
    this.type = type;
    this.nullable = nullable;
    this.isStatic = isStatic || false;
    this.body = null;
    this.attrGroups = [];
  },
);


/***/ }),

/***/ 2783:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);

/**
 * Abstract documentation node (ComentLine or CommentBlock)
 * @constructor Comment
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {String} value
 */
module.exports = Node.extends(
  "comment",
  function Comment(kind, value, docs, location) {
    Node.apply(this, [kind, docs, location]);
    this.value = value;
  },
);


/***/ }),

/***/ 8738:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Comment = __nccwpck_require__(2783);
const KIND = "commentblock";

/**
 * A comment block (multiline)
 * @constructor CommentBlock
 * @memberOf module:php-parser
 * @extends {Comment}
 */
module.exports = Comment.extends(
  KIND,
  function CommentBlock(value, docs, location) {
    Comment.apply(this, [KIND, value, docs, location]);
  },
);


/***/ }),

/***/ 3301:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Comment = __nccwpck_require__(2783);
const KIND = "commentline";

/**
 * A single line comment
 * @constructor CommentLine
 * @memberOf module:php-parser
 * @extends {Comment}
 */
module.exports = Comment.extends(
  KIND,
  function CommentLine(value, docs, location) {
    Comment.apply(this, [KIND, value, docs, location]);
  },
);


/***/ }),

/***/ 9128:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "constant";

/**
 * Defines a constant
 * @constructor Constant
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {string} name
 * @property {Node|string|number|boolean|null} value
 */
module.exports = Node.extends(
  KIND,
  function Constant(name, value, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.name = name;
    this.value = value;
  },
);


/***/ }),

/***/ 199:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "constantstatement";

/**
 * Declares a constants into the current scope
 * @constructor ConstantStatement
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Constant[]} constants
 */
module.exports = Statement.extends(
  KIND,
  function ConstantStatement(kind, constants, docs, location) {
    Statement.apply(this, [kind || KIND, docs, location]);
    this.constants = constants;
  },
);


/***/ }),

/***/ 8049:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "continue";

/**
 * A continue statement
 * @constructor Continue
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {number|null} level
 */
module.exports = Statement.extends(
  KIND,
  function Continue(level, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.level = level;
  },
);


/***/ }),

/***/ 5578:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "declaration";

const IS_UNDEFINED = "";
const IS_PUBLIC = "public";
const IS_PROTECTED = "protected";
const IS_PRIVATE = "private";

const VISIBILITY_MAP = [IS_PUBLIC, IS_PROTECTED, IS_PRIVATE];

/**
 * A declaration statement (function, class, interface...)
 * @constructor Declaration
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Identifier|string} name
 * @property {string|null} visibilitySet
 */
const Declaration = Statement.extends(
  KIND,
  function Declaration(kind, name, docs, location) {
    Statement.apply(this, [kind || KIND, docs, location]);
    this.name = name;
  },
);

/**
 * Generic flags parser
 * @function
 * @name Declaration#parseFlags
 * @memberOf module:php-parser
 * @param {Array<number|null>} flags
 * @return {void}
 */
Declaration.prototype.parseFlags = function (flags) {
  this.isAbstract = flags[2] === 1;
  this.isFinal = flags[2] === 2;
  this.isReadonly = flags[3] === 1;
  if (this.kind !== "class") {
    const [getVis, setVis] = flags[0];
    if (getVis === -1) {
      this.visibility = IS_UNDEFINED;
    } else if (getVis === null) {
      /* istanbul ignore next */
      this.visibility = null;
    } else {
      this.visibility = VISIBILITY_MAP[getVis];
    }
    this.isStatic = flags[1] === 1;
    this.visibilitySet = setVis !== -1 ? VISIBILITY_MAP[setVis] : null;
  }
};

module.exports = Declaration;


/***/ }),

/***/ 7304:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Block = __nccwpck_require__(1351);
const KIND = "declare";

/**
 * The declare construct is used to set execution directives for a block of code
 * @constructor Declare
 * @memberOf module:php-parser
 * @extends {Block}
 * @property {DeclareDirective[]} directives
 * @property {string} mode
 * @see http://php.net/manual/en/control-structures.declare.php
 */
const Declare = Block.extends(
  KIND,
  function Declare(directives, body, mode, docs, location) {
    Block.apply(this, [KIND, body, docs, location]);
    this.directives = directives;
    this.mode = mode;
  },
);

/**
 * The node is declared as a short tag syntax :
 * ```php
 * <?php
 * declare(ticks=1):
 * // some statements
 * enddeclare;
 * ```
 * @constant {String} Declare#MODE_SHORT
 * @memberOf module:php-parser
 */
Declare.MODE_SHORT = "short";

/**
 * The node is declared bracket enclosed code :
 * ```php
 * <?php
 * declare(ticks=1) {
 * // some statements
 * }
 * ```
 * @constant {String} Declare#MODE_BLOCK
 * @memberOf module:php-parser
 */
Declare.MODE_BLOCK = "block";

/**
 * The node is declared as a simple statement. In order to make things simpler
 * children of the node are automatically collected until the next
 * declare statement.
 * ```php
 * <?php
 * declare(ticks=1);
 * // some statements
 * declare(ticks=2);
 * // some statements
 * ```
 * @constant {String} Declare#MODE_NONE
 * @memberOf module:php-parser
 */
Declare.MODE_NONE = "none";

module.exports = Declare;


/***/ }),

/***/ 6879:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "declaredirective";

/**
 * Defines a constant
 * @constructor DeclareDirective
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {Identifier} key
 * @property {Node|string|number|boolean|null} value
 */
module.exports = Node.extends(
  KIND,
  function DeclareDirective(key, value, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.key = key;
    this.value = value;
  },
);


/***/ }),

/***/ 9693:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "do";

/**
 * Defines a do/while statement
 * @constructor Do
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression} test
 * @property {Block | null} body
 */
module.exports = Statement.extends(
  KIND,
  function Do(test, body, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.test = test;
    this.body = body;
  },
);


/***/ }),

/***/ 9169:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "echo";

/**
 * Defines system based call
 * @constructor Echo
 * @memberOf module:php-parser
 * @property {boolean} shortForm
 * @property {Expression[]} expressions
 * @extends {Statement}
 */
module.exports = Statement.extends(
  KIND,
  function Echo(expressions, shortForm, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.shortForm = shortForm;
    this.expressions = expressions;
  },
);


/***/ }),

/***/ 931:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "empty";

/**
 * Defines an empty check call
 * @constructor Empty
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} expression
 */
module.exports = Expression.extends(
  KIND,
  function Empty(expression, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.expression = expression;
  },
);


/***/ }),

/***/ 775:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Literal = __nccwpck_require__(1145);
const KIND = "encapsed";

/**
 * Defines an encapsed string (contains expressions)
 * @constructor Encapsed
 * @memberOf module:php-parser
 * @extends {Literal}
 * @property {String} type - Defines the type of encapsed string (shell, heredoc, string)
 * @property {String|Null} label - The heredoc label, defined only when the type is heredoc
 * @property {EncapsedPart[]} value
 */
const Encapsed = Literal.extends(
  KIND,
  function Encapsed(value, raw, type, docs, location) {
    Literal.apply(this, [KIND, value, raw, docs, location]);
    this.type = type;
  },
);

/**
 * The node is a double quote string :
 * ```php
 * <?php
 * echo "hello $world";
 * ```
 * @constant {String} Encapsed#TYPE_STRING - `string`
 * @memberOf module:php-parser
 */
Encapsed.TYPE_STRING = "string";

/**
 * The node is a shell execute string :
 * ```php
 * <?php
 * echo `ls -larth $path`;
 * ```
 * @constant {String} Encapsed#TYPE_SHELL - `shell`
 * @memberOf module:php-parser
 */
Encapsed.TYPE_SHELL = "shell";

/**
 * The node is a shell execute string :
 * ```php
 * <?php
 * echo <<<STR
 *  Hello $world
 * STR
 * ;
 * ```
 * @constant {String} Encapsed#TYPE_HEREDOC - `heredoc`
 * @memberOf module:php-parser
 */
Encapsed.TYPE_HEREDOC = "heredoc";

/**
 * The node contains a list of constref / variables / expr :
 * ```php
 * <?php
 * echo $foo->bar_$baz;
 * ```
 * @constant {String} Encapsed#TYPE_OFFSET - `offset`
 * @memberOf module:php-parser
 */
Encapsed.TYPE_OFFSET = "offset";

module.exports = Encapsed;


/***/ }),

/***/ 2902:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "encapsedpart";

/**
 * Part of `Encapsed` node
 * @constructor EncapsedPart
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} expression
 * @property {String} syntax
 * @property {Boolean} curly
 */
module.exports = Expression.extends(
  KIND,
  function EncapsedPart(expression, syntax, curly, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.expression = expression;
    this.syntax = syntax;
    this.curly = curly;
  },
);


/***/ }),

/***/ 7218:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "entry";

/**
 * An array entry - see [Array](#array)
 * @memberOf module:php-parser
 * @constructor Entry
 * @extends {Expression}
 * @property {Node|null} key The entry key/offset
 * @property {Node} value The entry value
 * @property {Boolean} byRef By reference
 * @property {Boolean} unpack Argument unpacking
 */
module.exports = Expression.extends(
  KIND,
  function Entry(key, value, byRef, unpack, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.key = key;
    this.value = value;
    this.byRef = byRef;
    this.unpack = unpack;
  },
);


/***/ }),

/***/ 7265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "enum";

/**
 * A enum definition
 * @constructor Enum
 * @memberOf module:php-parser
 * @extends {Declaration}
 * @property {Identifier|null} valueType
 * @property {Identifier[]} implements
 * @property {Declaration[]} body
 * @property {AttrGroup[]} attrGroups
 */
module.exports = Declaration.extends(
  KIND,
  function Enum(name, valueType, impl, body, docs, location) {
    Declaration.apply(this, [KIND, name, docs, location]);
    this.valueType = valueType;
    this.implements = impl;
    this.body = body;
    this.attrGroups = [];
  },
);


/***/ }),

/***/ 7941:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "enumcase";

/**
 * Declares a cases into the current scope
 * @constructor EnumCase
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {string} name
 * @property {string|number|null} value
 */
module.exports = Node.extends(
  KIND,
  function EnumCase(name, value, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.name = name;
    this.value = value;
  },
);


/***/ }),

/***/ 7316:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "error";

/**
 * Defines an error node (used only on silentMode)
 * @constructor Error
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {string} message
 * @property {number} line
 * @property {number|string} token
 * @property {string|array} expected
 */
module.exports = Node.extends(
  KIND,
  function Error(message, token, line, expected, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.message = message;
    this.token = token;
    this.line = line;
    this.expected = expected;
  },
);


/***/ }),

/***/ 9342:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "eval";

/**
 * Defines an eval statement
 * @constructor Eval
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Node} source
 */
module.exports = Expression.extends(
  KIND,
  function Eval(source, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.source = source;
  },
);


/***/ }),

/***/ 2972:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "exit";

/**
 * Defines an exit / die call
 * @constructor Exit
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Node|null} expression
 * @property {boolean} useDie
 */
module.exports = Expression.extends(
  KIND,
  function Exit(expression, useDie, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.expression = expression;
    this.useDie = useDie;
  },
);


/***/ }),

/***/ 458:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "expression";

/**
 * Any expression node. Since the left-hand side of an assignment may
 * be any expression in general, an expression can also be a pattern.
 * @constructor Expression
 * @memberOf module:php-parser
 * @extends {Node}
 */
module.exports = Node.extends(KIND, function Expression(kind, docs, location) {
  Node.apply(this, [kind || KIND, docs, location]);
});


/***/ }),

/***/ 3733:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "expressionstatement";

/**
 * Defines an expression based statement
 * @constructor ExpressionStatement
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression} expression
 */
module.exports = Statement.extends(
  KIND,
  function ExpressionStatement(expr, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.expression = expr;
  },
);


/***/ }),

/***/ 5109:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "for";

/**
 * Defines a for iterator
 * @constructor For
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression[]} init
 * @property {Expression[]} test
 * @property {Expression[]} increment
 * @property {Block | null} body
 * @property {boolean} shortForm
 * @see http://php.net/manual/en/control-structures.for.php
 */
module.exports = Statement.extends(
  KIND,
  function For(init, test, increment, body, shortForm, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.init = init;
    this.test = test;
    this.increment = increment;
    this.shortForm = shortForm;
    this.body = body;
  },
);


/***/ }),

/***/ 5092:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "foreach";

/**
 * Defines a foreach iterator
 * @constructor Foreach
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression} source
 * @property {Expression|null} key
 * @property {Expression} value
 * @property {Block | null} body
 * @property {boolean} shortForm
 * @see http://php.net/manual/en/control-structures.foreach.php
 */
module.exports = Statement.extends(
  KIND,
  function Foreach(source, key, value, body, shortForm, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.source = source;
    this.key = key;
    this.value = value;
    this.shortForm = shortForm;
    this.body = body;
  },
);


/***/ }),

/***/ 7564:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "function";

/**
 * Defines a classic function
 * @constructor Function
 * @memberOf module:php-parser
 * @extends {Declaration}
 * @property {Parameter[]} arguments
 * @property {Identifier} type
 * @property {boolean} byref
 * @property {boolean} nullable
 * @property {Block|null} body
 * @property {AttrGroup[]} attrGroups
 */
module.exports = Declaration.extends(
  KIND,
  function _Function(name, args, byref, type, nullable, docs, location) {
    Declaration.apply(this, [KIND, name, docs, location]);
    this.arguments = args;
    this.byref = byref;
    this.type = type;
    this.nullable = nullable;
    this.body = null;
    this.attrGroups = [];
  },
);


/***/ }),

/***/ 2539:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "global";

/**
 * Imports a variable from the global scope
 * @constructor Global
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Variable[]} items
 */
module.exports = Statement.extends(
  KIND,
  function Global(items, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.items = items;
  },
);


/***/ }),

/***/ 3787:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "goto";

/**
 * Defines goto statement
 * @constructor Goto
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {string} label
 * @see {Label}
 */
module.exports = Statement.extends(KIND, function Goto(label, docs, location) {
  Statement.apply(this, [KIND, docs, location]);
  this.label = label;
});


/***/ }),

/***/ 3795:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "halt";

/**
 * Halts the compiler execution
 * @constructor Halt
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {String} after - String after the halt statement
 * @see http://php.net/manual/en/function.halt-compiler.php
 */
module.exports = Statement.extends(KIND, function Halt(after, docs, location) {
  Statement.apply(this, [KIND, docs, location]);
  this.after = after;
});


/***/ }),

/***/ 1995:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "identifier";

/**
 * Defines an identifier node
 * @constructor Identifier
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {string} name
 */
const Identifier = Node.extends(
  KIND,
  function Identifier(name, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.name = name;
  },
);

module.exports = Identifier;


/***/ }),

/***/ 2907:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "if";

/**
 * Defines a if statement
 * @constructor If
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression} test
 * @property {Block} body
 * @property {Block|If|null} alternate
 * @property {boolean} shortForm
 */
module.exports = Statement.extends(
  KIND,
  function If(test, body, alternate, shortForm, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.test = test;
    this.body = body;
    this.alternate = alternate;
    this.shortForm = shortForm;
  },
);


/***/ }),

/***/ 7966:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "include";

/**
 * Defines system include call
 * @constructor Include
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Node} target
 * @property {boolean} once
 * @property {boolean} require
 */
module.exports = Expression.extends(
  KIND,
  function Include(once, require, target, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.once = once;
    this.require = require;
    this.target = target;
  },
);


/***/ }),

/***/ 6353:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Literal = __nccwpck_require__(1145);
const KIND = "inline";

/**
 * Defines inline html output (treated as echo output)
 * @constructor Inline
 * @memberOf module:php-parser
 * @extends {Literal}
 * @property {string} value
 */
module.exports = Literal.extends(
  KIND,
  function Inline(value, raw, docs, location) {
    Literal.apply(this, [KIND, value, raw, docs, location]);
  },
);


/***/ }),

/***/ 3993:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "interface";

/**
 * An interface definition
 * @constructor Interface
 * @memberOf module:php-parser
 * @extends {Declaration}
 * @property {Identifier[]} extends
 * @property {Declaration[]} body
 * @property {AttrGroup[]} attrGroups
 */
module.exports = Declaration.extends(
  KIND,
  function Interface(name, ext, body, attrGroups, docs, location) {
    Declaration.apply(this, [KIND, name, docs, location]);
    this.extends = ext;
    this.body = body;
    this.attrGroups = attrGroups;
  },
);


/***/ }),

/***/ 7517:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "intersectiontype";

/**
 * A union of types
 * @memberOf module:php-parser
 * @constructor IntersectionType
 * @extends {Declaration}
 * @property {TypeReference[]} types
 */
module.exports = Declaration.extends(
  KIND,
  function IntersectionType(types, docs, location) {
    Declaration.apply(this, [KIND, null, docs, location]);
    this.types = types;
  },
);


/***/ }),

/***/ 4850:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "isset";

/**
 * Defines an isset call
 * @constructor Isset
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression[]} variables
 */
module.exports = Expression.extends(
  KIND,
  function Isset(variables, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.variables = variables;
  },
);


/***/ }),

/***/ 8068:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "label";

/**
 * A label statement (referenced by goto)
 * @constructor Label
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {String} name
 */
module.exports = Statement.extends(KIND, function Label(name, docs, location) {
  Statement.apply(this, [KIND, docs, location]);
  this.name = name;
});


/***/ }),

/***/ 9076:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "list";

/**
 * Defines list assignment
 * @constructor List
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {boolean} shortForm
 * @property {Entry[]} items
 */
module.exports = Expression.extends(
  KIND,
  function List(items, shortForm, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.items = items;
    this.shortForm = shortForm;
  },
);


/***/ }),

/***/ 1145:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "literal";

/**
 * Defines an array structure
 * @constructor Literal
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {string} raw
 * @property {EncapsedPart[]|Node|string|number|boolean|null} value
 */
module.exports = Expression.extends(
  KIND,
  function Literal(kind, value, raw, docs, location) {
    Expression.apply(this, [kind || KIND, docs, location]);
    this.value = value;
    if (raw) {
      this.raw = raw;
    }
  },
);


/***/ }),

/***/ 383:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/**
 * Defines the location of the node (with it's source contents as string)
 * @constructor Location
 * @memberOf module:php-parser
 * @property {string|null} source
 * @property {Position} start
 * @property {Position} end
 */
const Location = function (source, start, end) {
  this.source = source;
  this.start = start;
  this.end = end;
};

module.exports = Location;


/***/ }),

/***/ 626:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expr = __nccwpck_require__(458);
const KIND = "lookup";

/**
 * Lookup on an offset in the specified object
 * @constructor Lookup
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} what
 * @property {Expression} offset
 */
module.exports = Expr.extends(
  KIND,
  function Lookup(kind, what, offset, docs, location) {
    Expr.apply(this, [kind || KIND, docs, location]);
    this.what = what;
    this.offset = offset;
  },
);


/***/ }),

/***/ 709:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Literal = __nccwpck_require__(1145);
const KIND = "magic";

/**
 * Defines magic constant
 * @constructor Magic
 * @memberOf module:php-parser
 * @extends {Literal}
 */
module.exports = Literal.extends(
  KIND,
  function Magic(value, raw, docs, location) {
    Literal.apply(this, [KIND, value, raw, docs, location]);
  },
);


/***/ }),

/***/ 4127:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "match";

/**
 * Defines a match expression
 * @memberOf module:php-parser
 * @constructor Match
 * @extends {Expression}
 * @property {Expression} cond Condition expression to match against
 * @property {MatchArm[]} arms Arms for comparison
 */
module.exports = Expression.extends(
  KIND,
  function Match(cond, arms, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.cond = cond;
    this.arms = arms;
  },
);


/***/ }),

/***/ 9437:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "matcharm";

/**
 * An array entry - see [Array](#array)
 * @memberOf module:php-parser
 * @constructor MatchArm
 * @extends {Expression}
 * @property {Expression[]|null} conds The match condition expression list - null indicates default arm
 * @property {Expression} body The return value expression
 */
module.exports = Expression.extends(
  KIND,
  function MatchArm(conds, body, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.conds = conds;
    this.body = body;
  },
);


/***/ }),

/***/ 3753:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Function_ = __nccwpck_require__(7564);
const KIND = "method";

/**
 * Defines a class/interface/trait method
 * @constructor Method
 * @memberOf module:php-parser
 * @extends {Function}
 * @property {boolean} isAbstract
 * @property {boolean} isFinal
 * @property {boolean} isStatic
 * @property {string} visibility
 */
module.exports = Function_.extends(KIND, function Method() {
  Function_.apply(this, arguments);
  this.kind = KIND;
});


/***/ }),

/***/ 8251:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Reference = __nccwpck_require__(3947);
const KIND = "name";

/**
 * Defines a class reference node
 * @constructor Name
 * @memberOf module:php-parser
 * @extends {Reference}
 * @property {string} name
 * @property {string} resolution
 */
const Name = Reference.extends(
  KIND,
  function Name(name, resolution, docs, location) {
    Reference.apply(this, [KIND, docs, location]);
    this.name = name.replace(/\\$/, "");
    this.resolution = resolution;
  },
);

/**
 * This is an identifier without a namespace separator, such as Foo
 * @constant {String} Name#UNQUALIFIED_NAME
 * @memberOf module:php-parser
 */
Name.UNQUALIFIED_NAME = "uqn";
/**
 * This is an identifier with a namespace separator, such as Foo\Bar
 * @constant {String} Name#QUALIFIED_NAME
 * @memberOf module:php-parser
 */
Name.QUALIFIED_NAME = "qn";
/**
 * This is an identifier with a namespace separator that begins with
 * a namespace separator, such as \Foo\Bar. The namespace \Foo is also
 * a fully qualified name.
 * @constant {String} Name#FULL_QUALIFIED_NAME
 * @memberOf module:php-parser
 */
Name.FULL_QUALIFIED_NAME = "fqn";
/**
 * This is an identifier starting with namespace, such as namespace\Foo\Bar.
 * @constant {String} Name#RELATIVE_NAME
 * @memberOf module:php-parser
 */
Name.RELATIVE_NAME = "rn";

module.exports = Name;


/***/ }),

/***/ 3932:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "namedargument";

/**
 * Named arguments.
 * @memberOf module:php-parser
 * @constructor namedargument
 * @extends {Expression}
 * @property {String} name
 * @property {Expression} value
 * @see https://www.php.net/manual/en/functions.arguments.php#functions.named-arguments
 */
module.exports = Expression.extends(
  KIND,
  function namedargument(name, value, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.name = name;
    this.value = value;
  },
);


/***/ }),

/***/ 3901:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Block = __nccwpck_require__(1351);
const KIND = "namespace";

/**
 * The main program node
 * @constructor Namespace
 * @memberOf module:php-parser
 * @extends {Block}
 * @property {string} name
 * @property {boolean} withBrackets
 */
module.exports = Block.extends(
  KIND,
  function Namespace(name, children, withBrackets, docs, location) {
    Block.apply(this, [KIND, children, docs, location]);
    this.name = name;
    this.withBrackets = withBrackets || false;
  },
);


/***/ }),

/***/ 1500:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "new";

/**
 * Creates a new instance of the specified class
 * @constructor New
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Identifier|Variable|Class} what
 * @property {Variable[]} arguments
 */
module.exports = Expression.extends(
  KIND,
  function New(what, args, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.what = what;
    this.arguments = args;
  },
);


/***/ }),

/***/ 8540:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/**
 * A generic AST node
 * @constructor Node
 * @memberOf module:php-parser
 * @property {Location|null} loc
 * @property {CommentBlock[]|Comment[]|null} leadingComments
 * @property {CommentBlock[]|Comment[]|null} trailingComments
 * @property {string} kind
 */
const Node = function Node(kind, docs, location) {
  this.kind = kind;
  if (docs) {
    this.leadingComments = docs;
  }
  if (location) {
    this.loc = location;
  }
};

/**
 * Attach comments to current node
 * @function Node#setTrailingComments
 * @memberOf module:php-parser
 * @param {*} docs
 */
Node.prototype.setTrailingComments = function (docs) {
  this.trailingComments = docs;
};

/**
 * Destroying an unused node
 * @function Node#destroy
 * @memberOf module:php-parser
 */
Node.prototype.destroy = function (node) {
  if (!node) {
    /* istanbul ignore next */
    throw new Error(
      "Node already initialized, you must swap with another node",
    );
  }
  if (this.leadingComments) {
    if (node.leadingComments) {
      node.leadingComments = Array.concat(
        this.leadingComments,
        node.leadingComments,
      );
    } else {
      node.leadingComments = this.leadingComments;
    }
  }
  if (this.trailingComments) {
    if (node.trailingComments) {
      node.trailingComments = Array.concat(
        this.trailingComments,
        node.trailingComments,
      );
    } else {
      node.trailingComments = this.trailingComments;
    }
  }
  return node;
};

/**
 * Includes current token position of the parser
 * @function Node#includeToken
 * @memberOf module:php-parser
 * @param {*} parser
 */
Node.prototype.includeToken = function (parser) {
  if (this.loc) {
    if (this.loc.end) {
      this.loc.end.line = parser.lexer.yylloc.last_line;
      this.loc.end.column = parser.lexer.yylloc.last_column;
      this.loc.end.offset = parser.lexer.offset;
    }
    if (parser.ast.withSource) {
      this.loc.source = parser.lexer._input.substring(
        this.loc.start.offset,
        parser.lexer.offset,
      );
    }
  }
  return this;
};

/**
 * Helper for extending the Node class
 * @function Node.extends
 * @memberOf module:php-parser
 * @param {string} type
 * @param {Function} constructor
 * @return {Function}
 */
Node.extends = function (type, constructor) {
  constructor.prototype = Object.create(this.prototype);
  constructor.extends = this.extends;
  constructor.prototype.constructor = constructor;
  constructor.kind = type;
  return constructor;
};

module.exports = Node;


/***/ }),

/***/ 8704:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "noop";

/**
 * Ignore this node, it implies a no operation block, for example :
 * [$foo, $bar, /* here a noop node * /]
 * @constructor Noop
 * @memberOf module:php-parser
 * @extends {Node}
 */
module.exports = Node.extends(KIND, function Noop(docs, location) {
  Node.apply(this, [KIND, docs, location]);
});


/***/ }),

/***/ 1698:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Literal = __nccwpck_require__(1145);
const KIND = "nowdoc";

/**
 * Defines a nowdoc string
 * @constructor NowDoc
 * @memberOf module:php-parser
 * @extends {Literal}
 * @property {string} label
 * @property {string} raw
 * @property {string} value
 */
module.exports = Literal.extends(
  KIND,
  function Nowdoc(value, raw, label, docs, location) {
    Literal.apply(this, [KIND, value, raw, docs, location]);
    this.label = label;
  },
);


/***/ }),

/***/ 1258:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "nullkeyword";

/**
 * Represents the null keyword
 * @constructor NullKeyword
 * @memberOf module:php-parser
 * @extends {Node}
 */
module.exports = Node.extends(KIND, function NullKeyword(raw, docs, location) {
  Node.apply(this, [KIND, docs, location]);
  this.raw = raw;
});


/***/ }),

/***/ 6759:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Lookup = __nccwpck_require__(626);
const KIND = "nullsafepropertylookup";

/**
 * Lookup to an object property
 * @memberOf module:php-parser
 * @constructor NullSafePropertyLookup
 * @extends {Lookup}
 */
module.exports = Lookup.extends(
  KIND,
  function NullSafePropertyLookup(what, offset, docs, location) {
    Lookup.apply(this, [KIND, what, offset, docs, location]);
  },
);


/***/ }),

/***/ 2569:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Literal = __nccwpck_require__(1145);
const KIND = "number";

/**
 * Defines a numeric value
 * @constructor Number
 * @memberOf module:php-parser
 * @extends {Literal}
 * @property {number} value
 */
module.exports = Literal.extends(
  KIND,
  function Number(value, raw, docs, location) {
    Literal.apply(this, [KIND, value, raw, docs, location]);
  },
);


/***/ }),

/***/ 8213:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Lookup = __nccwpck_require__(626);
const KIND = "offsetlookup";

/**
 * Lookup on an offset in an array
 * @constructor OffsetLookup
 * @memberOf module:php-parser
 * @extends {Lookup}
 */
module.exports = Lookup.extends(
  KIND,
  function OffsetLookup(what, offset, docs, location) {
    Lookup.apply(this, [KIND, what, offset, docs, location]);
  },
);


/***/ }),

/***/ 6307:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expr = __nccwpck_require__(458);
const KIND = "operation";

/**
 * Defines binary operations
 * @constructor Operation
 * @memberOf module:php-parser
 * @extends {Expression}
 */
module.exports = Expr.extends(KIND, function Operation(kind, docs, location) {
  Expr.apply(this, [kind || KIND, docs, location]);
});


/***/ }),

/***/ 3489:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "parameter";

/**
 * @memberOf module:php-parser
 * @typedef {1} MODIFIER_PUBLIC
 **/
/**
 * @memberOf module:php-parser
 * @typedef {2} MODIFIER_PROTECTED
 **/
/**
 * @memberOf module:php-parser
 * @typedef {4} MODIFIER_PRIVATE
 **/
/**
 * Defines a function parameter
 * @constructor Parameter
 * @memberOf module:php-parser
 * @extends {Declaration}
 * @property {Identifier|null} type
 * @property {Node|null} value
 * @property {boolean} byref
 * @property {boolean} variadic
 * @property {boolean} readonly
 * @property {boolean} nullable
 * @property {AttrGroup[]} attrGroups
 * @property {MODIFIER_PUBLIC|MODIFIER_PROTECTED|MODIFIER_PRIVATE} flags
 * @property {PropertyHook[]} hooks
 * @property {MODIFIER_PUBLIC|MODIFIER_PROTECTED|MODIFIER_PRIVATE} flagsSet
 */
module.exports = Declaration.extends(
  KIND,
  function Parameter(
    name,
    type,
    value,
    isRef,
    isVariadic,
    readonly,
    nullable,
    flags,
    hooks,
    flagsSet,
    docs,
    location,
  ) {
    Declaration.apply(this, [KIND, name, docs, location]);
    this.value = value;
    this.type = type;
    this.byref = isRef;
    this.variadic = isVariadic;
    this.readonly = readonly;
    this.nullable = nullable;
    this.flags = flags || 0;
    this.hooks = hooks || [];
    this.flagsSet = flagsSet || 0;
    this.attrGroups = [];
  },
);


/***/ }),

/***/ 3107:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Reference = __nccwpck_require__(3947);
const KIND = "parentreference";

/**
 * Defines a class reference node
 * @constructor ParentReference
 * @memberOf module:php-parser
 * @extends {Reference}
 */
const ParentReference = Reference.extends(
  KIND,
  function ParentReference(raw, docs, location) {
    Reference.apply(this, [KIND, docs, location]);
    this.raw = raw;
  },
);
module.exports = ParentReference;


/***/ }),

/***/ 4227:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/**
 * Each Position object consists of a line number (1-indexed) and a column number (0-indexed):
 * @constructor Position
 * @memberOf module:php-parser
 * @property {number} line
 * @property {number} column
 * @property {number} offset
 */
const Position = function (line, column, offset) {
  this.line = line;
  this.column = column;
  this.offset = offset;
};

module.exports = Position;


/***/ }),

/***/ 298:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Operation = __nccwpck_require__(6307);
const KIND = "post";

/**
 * Defines a post operation `$i++` or `$i--`
 * @constructor Post
 * @memberOf module:php-parser
 * @extends {Operation}
 * @property {String} type
 * @property {Variable} what
 */
module.exports = Operation.extends(
  KIND,
  function Post(type, what, docs, location) {
    Operation.apply(this, [KIND, docs, location]);
    this.type = type;
    this.what = what;
  },
);


/***/ }),

/***/ 7191:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Operation = __nccwpck_require__(6307);
const KIND = "pre";

/**
 * Defines a pre operation `++$i` or `--$i`
 * @constructor Pre
 * @memberOf module:php-parser
 * @extends {Operation}
 * @property {String} type
 * @property {Variable} what
 */
module.exports = Operation.extends(
  KIND,
  function Pre(type, what, docs, location) {
    Operation.apply(this, [KIND, docs, location]);
    this.type = type;
    this.what = what;
  },
);


/***/ }),

/***/ 5913:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "print";

/**
 * Outputs
 * @constructor Print
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} expression
 */
module.exports = Expression.extends(
  KIND,
  function Print(expression, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.expression = expression;
  },
);


/***/ }),

/***/ 3242:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Block = __nccwpck_require__(1351);
const KIND = "program";

/**
 * The main program node
 * @constructor Program
 * @memberOf module:php-parser
 * @extends {Block}
 * @property {Error[]} errors
 * @property {Comment[]|null} comments
 * @property {String[]|null} tokens
 */
module.exports = Block.extends(
  KIND,
  function Program(children, errors, comments, tokens, docs, location) {
    Block.apply(this, [KIND, children, docs, location]);
    this.errors = errors;
    if (comments) {
      this.comments = comments;
    }
    if (tokens) {
      this.tokens = tokens;
    }
  },
);


/***/ }),

/***/ 1041:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "property";

/**
 * Defines a class property
 * @constructor Property
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {string} name
 * @property {Node|null} value
 * @property {boolean} readonly
 * @property {boolean} nullable
 * @property {Identifier|Array<Identifier>|null} type
 * @property {AttrGroup[]} attrGroups
 * @property {PropertyHook[]} hooks
 */
module.exports = Statement.extends(
  KIND,
  function Property(
    name,
    value,
    readonly,
    nullable,
    type,
    attrGroups,
    hooks,
    docs,
    location,
  ) {
    Statement.apply(this, [KIND, docs, location]);
    this.name = name;
    this.value = value;
    this.readonly = readonly;
    this.nullable = nullable;
    this.type = type;
    this.attrGroups = attrGroups;
    this.hooks = hooks || [];
  },
);


/***/ }),

/***/ 1210:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2024 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "propertyhook";

/**
 * Defines a class property hook getter & setter
 *
 * @constructor PropertyHook
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {string} name
 * @property {Boolean} isFinal
 * @property {Boolean} byref
 * @property {Parameter|null} parameter
 * @property {Block|Expression|null} body
 * @property {AttrGroup[]} attrGroups
 */
module.exports = Node.extends(
  KIND,
  function PropertyHook(
    name,
    isFinal,
    byref,
    parameter,
    body,
    attrGroups,
    docs,
    location,
  ) {
    Node.apply(this, [KIND, docs, location]);
    this.name = name;
    this.isFinal = isFinal;
    this.byref = byref;
    this.parameter = parameter;
    this.body = body;
    this.attrGroups = attrGroups || [];
  },
);


/***/ }),

/***/ 2343:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Lookup = __nccwpck_require__(626);
const KIND = "propertylookup";

/**
 * Lookup to an object property
 * @memberOf module:php-parser
 * @constructor PropertyLookup
 * @extends {Lookup}
 */
module.exports = Lookup.extends(
  KIND,
  function PropertyLookup(what, offset, docs, location) {
    Lookup.apply(this, [KIND, what, offset, docs, location]);
  },
);


/***/ }),

/***/ 2556:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "propertystatement";

const IS_UNDEFINED = "";
const IS_PUBLIC = "public";
const IS_PROTECTED = "protected";
const IS_PRIVATE = "private";

const VISIBILITY_MAP = [IS_PUBLIC, IS_PROTECTED, IS_PRIVATE];

/**
 * Declares a properties into the current scope
 * @constructor PropertyStatement
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Property[]} properties
 * @property {string|null} visibility
 * @property {string|null} visibilitySet
 * @property {boolean} isStatic
 * @property {boolean} isAbstract
 * @property {boolean} isFinal
 */
const PropertyStatement = Statement.extends(
  KIND,
  function PropertyStatement(kind, properties, flags, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.properties = properties;
    this.parseFlags(flags);
  },
);

/**
 * Generic flags parser
 * @function PropertyStatement#parseFlags
 * @memberOf module:php-parser
 * @param {Array<number|null>} flags
 * @return {void}
 */
PropertyStatement.prototype.parseFlags = function (flags) {
  const [getVis, setVis] = flags[0];
  if (getVis === -1) {
    this.visibility = IS_UNDEFINED;
  } else if (getVis === null) {
    this.visibility = null;
  } else {
    this.visibility = VISIBILITY_MAP[getVis];
  }

  this.isStatic = flags[1] === 1;
  this.isAbstract = flags[2] === 1;
  this.isFinal = flags[2] === 2;
  this.visibilitySet = setVis !== -1 ? VISIBILITY_MAP[setVis] : null;
};

module.exports = PropertyStatement;


/***/ }),

/***/ 3947:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "reference";

/**
 * Defines a reference node
 * @constructor Reference
 * @memberOf module:php-parser
 * @extends {Node}
 */
const Reference = Node.extends(KIND, function Reference(kind, docs, location) {
  Node.apply(this, [kind || KIND, docs, location]);
});

module.exports = Reference;


/***/ }),

/***/ 6858:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "retif";

/**
 * Defines a short if statement that returns a value
 * @constructor RetIf
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} test
 * @property {Expression} trueExpr
 * @property {Expression} falseExpr
 */
module.exports = Expression.extends(
  KIND,
  function RetIf(test, trueExpr, falseExpr, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.test = test;
    this.trueExpr = trueExpr;
    this.falseExpr = falseExpr;
  },
);


/***/ }),

/***/ 8366:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "return";

/**
 * A continue statement
 * @constructor Return
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression|null} expr
 */
module.exports = Statement.extends(KIND, function Return(expr, docs, location) {
  Statement.apply(this, [KIND, docs, location]);
  this.expr = expr;
});


/***/ }),

/***/ 2793:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Reference = __nccwpck_require__(3947);
const KIND = "selfreference";

/**
 * Defines a class reference node
 * @constructor SelfReference
 * @memberOf module:php-parser
 * @extends {Reference}
 */
const SelfReference = Reference.extends(
  KIND,
  function SelfReference(raw, docs, location) {
    Reference.apply(this, [KIND, docs, location]);
    this.raw = raw;
  },
);
module.exports = SelfReference;


/***/ }),

/***/ 7649:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "silent";

/**
 * Avoids to show/log warnings & notices from the inner expression
 * @constructor Silent
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} expr
 */
module.exports = Expression.extends(
  KIND,
  function Silent(expr, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.expr = expr;
  },
);


/***/ }),

/***/ 4043:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "statement";

/**
 * Any statement.
 * @constructor Statement
 * @memberOf module:php-parser
 * @extends {Node}
 */
module.exports = Node.extends(KIND, function Statement(kind, docs, location) {
  Node.apply(this, [kind || KIND, docs, location]);
});


/***/ }),

/***/ 6326:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "static";

/**
 * Declares a static variable into the current scope
 * @constructor Static
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {StaticVariable[]} variables
 */
module.exports = Statement.extends(
  KIND,
  function Static(variables, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.variables = variables;
  },
);


/***/ }),

/***/ 9824:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Lookup = __nccwpck_require__(626);
const KIND = "staticlookup";

/**
 * Lookup to a static property
 * @constructor StaticLookup
 * @memberOf module:php-parser
 * @extends {Lookup}
 */
module.exports = Lookup.extends(
  KIND,
  function StaticLookup(what, offset, docs, location) {
    Lookup.apply(this, [KIND, what, offset, docs, location]);
  },
);


/***/ }),

/***/ 9765:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Reference = __nccwpck_require__(3947);
const KIND = "staticreference";

/**
 * Defines a class reference node
 * @constructor StaticReference
 * @memberOf module:php-parser
 * @extends {Reference}
 */
const StaticReference = Reference.extends(
  KIND,
  function StaticReference(raw, docs, location) {
    Reference.apply(this, [KIND, docs, location]);
    this.raw = raw;
  },
);
module.exports = StaticReference;


/***/ }),

/***/ 9022:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "staticvariable";

/**
 * Defines a constant
 * @constructor StaticVariable
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {Variable} variable
 * @property {Node|string|number|boolean|null} defaultValue
 */
module.exports = Node.extends(
  KIND,
  function StaticVariable(variable, defaultValue, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.variable = variable;
    this.defaultValue = defaultValue;
  },
);


/***/ }),

/***/ 4597:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Literal = __nccwpck_require__(1145);
const KIND = "string";

/**
 * Defines a string (simple or double quoted) - chars are already escaped
 * @constructor String
 * @memberOf module:php-parser
 * @extends {Literal}
 * @property {boolean} unicode
 * @property {boolean} isDoubleQuote
 * @see {Encapsed}
 * @property {string} value
 */
module.exports = Literal.extends(
  KIND,
  function String(isDoubleQuote, value, unicode, raw, docs, location) {
    Literal.apply(this, [KIND, value, raw, docs, location]);
    this.unicode = unicode;
    this.isDoubleQuote = isDoubleQuote;
  },
);


/***/ }),

/***/ 6764:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "switch";

/**
 * Defines a switch statement
 * @constructor Switch
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression} test
 * @property {Block} body
 * @property {boolean} shortForm
 */
module.exports = Statement.extends(
  KIND,
  function Switch(test, body, shortForm, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.test = test;
    this.body = body;
    this.shortForm = shortForm;
  },
);


/***/ }),

/***/ 3866:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "throw";

/**
 * Defines a throw statement
 * @constructor Throw
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression} what
 */
module.exports = Statement.extends(KIND, function Throw(what, docs, location) {
  Statement.apply(this, [KIND, docs, location]);
  this.what = what;
});


/***/ }),

/***/ 4222:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "trait";

/**
 * A trait definition
 * @constructor Trait
 * @memberOf module:php-parser
 * @extends {Declaration}
 * @property {Declaration[]} body
 */
module.exports = Declaration.extends(
  KIND,
  function Trait(name, body, docs, location) {
    Declaration.apply(this, [KIND, name, docs, location]);
    this.body = body;
  },
);


/***/ }),

/***/ 2284:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "traitalias";

const IS_UNDEFINED = "";
const IS_PUBLIC = "public";
const IS_PROTECTED = "protected";
const IS_PRIVATE = "private";

/**
 * Defines a trait alias
 * @constructor TraitAlias
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {Identifier|null} trait
 * @property {Identifier} method
 * @property {Identifier|null} as
 * @property {string|null} visibility
 */
module.exports = Node.extends(
  KIND,
  function TraitAlias(trait, method, as, flags, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.trait = trait;
    this.method = method;
    this.as = as;
    this.visibility = IS_UNDEFINED;
    if (flags) {
      const getVis = flags[0][0];
      if (getVis === 0) {
        this.visibility = IS_PUBLIC;
      } else if (getVis === 1) {
        this.visibility = IS_PROTECTED;
      } else if (getVis === 2) {
        this.visibility = IS_PRIVATE;
      }
    }
  },
);


/***/ }),

/***/ 1942:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "traitprecedence";

/**
 * Defines a trait alias
 * @constructor TraitPrecedence
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {Identifier|null} trait
 * @property {Identifier} method
 * @property {Identifier[]} instead
 */
module.exports = Node.extends(
  KIND,
  function TraitPrecedence(trait, method, instead, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.trait = trait;
    this.method = method;
    this.instead = instead;
  },
);


/***/ }),

/***/ 9211:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "traituse";

/**
 * Defines a trait usage
 * @constructor TraitUse
 * @memberOf module:php-parser
 * @extends {Node}
 * @property {Identifier[]} traits
 * @property {Node[]|null} adaptations
 */
module.exports = Node.extends(
  KIND,
  function TraitUse(traits, adaptations, docs, location) {
    Node.apply(this, [KIND, docs, location]);
    this.traits = traits;
    this.adaptations = adaptations;
  },
);


/***/ }),

/***/ 5471:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "try";

/**
 * Defines a try statement
 * @constructor Try
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Block} body
 * @property {Catch[]} catches
 * @property {Block} always
 */
module.exports = Statement.extends(
  KIND,
  function Try(body, catches, always, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.body = body;
    this.catches = catches;
    this.always = always;
  },
);


/***/ }),

/***/ 4163:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Reference = __nccwpck_require__(3947);
const KIND = "typereference";

/**
 * Defines a class reference node
 * @constructor TypeReference
 * @memberOf module:php-parser
 * @extends {Reference}
 * @property {string} name
 */
const TypeReference = Reference.extends(
  KIND,
  function TypeReference(name, raw, docs, location) {
    Reference.apply(this, [KIND, docs, location]);
    this.name = name;
    this.raw = raw;
  },
);

TypeReference.types = [
  "int",
  "float",
  "string",
  "bool",
  "object",
  "array",
  "callable",
  "iterable",
  "void",
  "static",
  "null",
  "never",
  "mixed",
  "true",
  "false",
];

module.exports = TypeReference;


/***/ }),

/***/ 9905:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Operation = __nccwpck_require__(6307);
const KIND = "unary";

/**
 * Unary operations
 * @constructor Unary
 * @memberOf module:php-parser
 * @extends {Operation}
 * @property {string} type
 * @property {Expression} what
 */
module.exports = Operation.extends(
  KIND,
  function Unary(type, what, docs, location) {
    Operation.apply(this, [KIND, docs, location]);
    this.type = type;
    this.what = what;
  },
);


/***/ }),

/***/ 6569:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Declaration = __nccwpck_require__(5578);
const KIND = "uniontype";

/**
 * A union of types
 * @memberOf module:php-parser
 * @constructor UnionType
 * @extends {Declaration}
 * @property {TypeReference[]} types
 */
module.exports = Declaration.extends(
  KIND,
  function UnionType(types, docs, location) {
    Declaration.apply(this, [KIND, null, docs, location]);
    this.types = types;
  },
);


/***/ }),

/***/ 4023:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "unset";

/**
 * Deletes references to a list of variables
 * @constructor Unset
 * @memberOf module:php-parser
 * @extends {Statement}
 */
module.exports = Statement.extends(
  KIND,
  function Unset(variables, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.variables = variables;
  },
);


/***/ }),

/***/ 794:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "usegroup";

/**
 * Defines a use statement (with a list of use items)
 * @constructor UseGroup
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {string|null} name
 * @property {string|null} type - Possible value : function, const
 * @property {UseItem[]} items
 * @see {Namespace}
 * @see http://php.net/manual/en/language.namespaces.importing.php
 */
module.exports = Statement.extends(
  KIND,
  function UseGroup(name, type, items, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.name = name;
    this.type = type;
    this.items = items;
  },
);


/***/ }),

/***/ 1158:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "useitem";

/**
 * Defines a use statement (from namespace)
 * @constructor UseItem
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {string} name
 * @property {string|null} type - Possible value : function, const
 * @property {Identifier|null} alias
 * @see {Namespace}
 * @see http://php.net/manual/en/language.namespaces.importing.php
 */
const UseItem = Statement.extends(
  KIND,
  function UseItem(name, alias, type, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.name = name;
    this.alias = alias;
    this.type = type;
  },
);

/**
 * Importing a constant
 * @constant {string} UseItem#TYPE_CONST
 * @memberOf module:php-parser
 */
UseItem.TYPE_CONST = "const";
/**
 * Importing a function
 * @constant {string} UseItem#TYPE_FUNC
 * @memberOf module:php-parser
 */
UseItem.TYPE_FUNCTION = "function";

module.exports = UseItem;


/***/ }),

/***/ 8048:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "variable";

/**
 * Any expression node. Since the left-hand side of an assignment may
 * be any expression in general, an expression can also be a pattern.
 * @constructor Variable
 * @memberOf module:php-parser
 * @extends {Expression}
 * @example
 * // PHP code :
 * $foo
 * // AST output
 * {
 *  "kind": "variable",
 *  "name": "foo",
 *  "curly": false
 * }
 * @property {string|Node} name The variable name (can be a complex expression when the name is resolved dynamically)
 * @property {boolean} curly Indicate if the name is defined between curlies, ex `${foo}`
 */
module.exports = Expression.extends(
  KIND,
  function Variable(name, curly, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.name = name;
    this.curly = curly || false;
  },
);


/***/ }),

/***/ 5057:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "variadic";

/**
 * Introduce a list of items into the arguments of the call
 * @constructor Variadic
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Array|Expression} what
 * @see https://wiki.php.net/rfc/argument_unpacking
 */
module.exports = Expression.extends(
  KIND,
  function variadic(what, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.what = what;
  },
);


/***/ }),

/***/ 9888:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Node = __nccwpck_require__(8540);
const KIND = "variadicplaceholder";

/**
 * Defines a variadic placeholder (the ellipsis in PHP 8.1+'s first-class callable syntax)
 * @constructor VariadicPlaceholder
 * @memberOf module:php-parser
 * @extends {Node}
 * @see {Namespace}
 * @see http://php.net/manual/en/language.namespaces.importing.php
 */
module.exports = Node.extends(
  KIND,
  function VariadicPlaceholder(docs, location) {
    Node.apply(this, [KIND, docs, location]);
  },
);


/***/ }),

/***/ 5551:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Statement = __nccwpck_require__(4043);
const KIND = "while";

/**
 * Defines a while statement
 * @constructor While
 * @memberOf module:php-parser
 * @extends {Statement}
 * @property {Expression} test
 * @property {Block | null} body
 * @property {boolean} shortForm
 */
module.exports = Statement.extends(
  KIND,
  function While(test, body, shortForm, docs, location) {
    Statement.apply(this, [KIND, docs, location]);
    this.test = test;
    this.body = body;
    this.shortForm = shortForm;
  },
);


/***/ }),

/***/ 8195:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "yield";

/**
 * Defines a yield generator statement
 * @constructor Yield
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression|null} value
 * @property {Expression|null} key
 * @see http://php.net/manual/en/language.generators.syntax.php
 */
module.exports = Expression.extends(
  KIND,
  function Yield(value, key, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.value = value;
    this.key = key;
  },
);


/***/ }),

/***/ 5987:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Expression = __nccwpck_require__(458);
const KIND = "yieldfrom";

/**
 * Defines a yield from generator statement
 * @constructor YieldFrom
 * @memberOf module:php-parser
 * @extends {Expression}
 * @property {Expression} value
 * @see http://php.net/manual/en/language.generators.syntax.php
 */
module.exports = Expression.extends(
  KIND,
  function YieldFrom(value, docs, location) {
    Expression.apply(this, [KIND, docs, location]);
    this.value = value;
  },
);


/***/ }),

/***/ 8341:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2020 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const lexer = __nccwpck_require__(2463);
const parser = __nccwpck_require__(9914);
const tokens = __nccwpck_require__(4007);
const AST = __nccwpck_require__(5933);

/**
 * @private
 */
function combine(src, to) {
  const keys = Object.keys(src);
  let i = keys.length;
  while (i--) {
    const k = keys[i];
    if (k === "__proto__" || k === "constructor" || k === "prototype") {
      continue;
    }
    const val = src[k];
    if (val === null) {
      delete to[k];
    } else if (typeof val === "function") {
      to[k] = val.bind(to);
    } else if (Array.isArray(val)) {
      to[k] = Array.isArray(to[k]) ? to[k].concat(val) : val;
    } else if (typeof val === "object") {
      to[k] = typeof to[k] === "object" ? combine(val, to[k]) : val;
    } else {
      to[k] = val;
    }
  }
  return to;
}

/**
 * Initialise a new parser instance with the specified options
 *
 * @class
 * @memberOf module:php-parser
 * @tutorial Engine
 * @example
 * var parser = require('php-parser');
 * var instance = new parser({
 *   parser: {
 *     extractDoc: true,
 *     suppressErrors: true,
 *     version: 704 // or '7.4'
 *   },
 *   ast: {
 *     withPositions: true
 *   },
 *   lexer: {
 *     short_tags: true,
 *     asp_tags: true
 *   }
 * });
 *
 * var evalAST = instance.parseEval('some php code');
 * var codeAST = instance.parseCode('<?php some php code', 'foo.php');
 * var tokens = instance.tokenGetAll('<?php some php code');
 *
 * @param {Object} options - List of options
 * @property {Lexer} lexer
 * @property {Parser} parser
 * @property {AST} ast
 * @property {Object} tokens
 */
const Engine = function (options) {
  if (typeof this === "function") {
    return new this(options);
  }
  this.tokens = tokens;
  this.lexer = new lexer(this);
  this.ast = new AST();
  this.parser = new parser(this.lexer, this.ast);
  if (options && typeof options === "object") {
    // disable php7 from lexer if already disabled from parser
    if (options.parser) {
      if (!options.lexer) {
        options.lexer = {};
      }
      if (options.parser.version) {
        if (typeof options.parser.version === "string") {
          let version = options.parser.version.split(".");
          version = parseInt(version[0]) * 100 + parseInt(version[1]);
          if (isNaN(version)) {
            throw new Error("Bad version number : " + options.parser.version);
          } else {
            options.parser.version = version;
          }
        } else if (typeof options.parser.version !== "number") {
          throw new Error("Expecting a number for version");
        }
        if (options.parser.version < 500 || options.parser.version > 900) {
          throw new Error("Can only handle versions between 5.x to 8.x");
        }
      }
    }
    combine(options, this);

    // same version flags based on parser options
    this.lexer.version = this.parser.version;
  }
};

/**
 * Check if the inpyt is a buffer or a string
 * @private
 * @param  {Buffer|String} buffer Input value that can be either a buffer or a string
 * @return {String}   Returns the string from input
 */
const getStringBuffer = function (buffer) {
  return typeof buffer.write === "function" ? buffer.toString() : buffer;
};

/**
 * Creates a new instance (Helper)
 * @param {Object} options
 * @return {Engine}
 * @private
 */
Engine.create = function (options) {
  return new Engine(options);
};

/**
 * Evaluate the buffer
 * @private
 */
Engine.parseEval = function (buffer, options) {
  const self = new Engine(options);
  return self.parseEval(buffer);
};

/**
 * Parse an evaluating mode string (no need to open php tags)
 * @param {String} buffer
 * @return {Program}
 */
Engine.prototype.parseEval = function (buffer) {
  this.lexer.mode_eval = true;
  this.lexer.all_tokens = false;
  buffer = getStringBuffer(buffer);
  return this.parser.parse(buffer, "eval");
};

/**
 * Static function that parse a php code with open/close tags
 * @private
 */
Engine.parseCode = function (buffer, filename, options) {
  if (typeof filename === "object" && !options) {
    // retro-compatibility
    options = filename;
    filename = "unknown";
  }
  const self = new Engine(options);
  return self.parseCode(buffer, filename);
};

/**
 * Function that parse a php code with open/close tags
 *
 * Sample code :
 * ```php
 * <?php $x = 1;
 * ```
 *
 * Usage :
 * ```js
 * var parser = require('php-parser');
 * var phpParser = new parser({
 *   // some options
 * });
 * var ast = phpParser.parseCode('...php code...', 'foo.php');
 * ```
 * @param {String} buffer - The code to be parsed
 * @param {String} filename - Filename
 * @return {Program}
 */
Engine.prototype.parseCode = function (buffer, filename) {
  this.lexer.mode_eval = false;
  this.lexer.all_tokens = false;
  buffer = getStringBuffer(buffer);
  return this.parser.parse(buffer, filename);
};

/**
 * Split the buffer into tokens
 * @private
 */
Engine.tokenGetAll = function (buffer, options) {
  const self = new Engine(options);
  return self.tokenGetAll(buffer);
};

/**
 * Extract tokens from the specified buffer.
 * > Note that the output tokens are *STRICLY* similar to PHP function `token_get_all`
 * @param {string} buffer
 * @return {Array<string|string[]>} - Each item can be a string or an array with following informations [token_name, text, line_number]
 */
Engine.prototype.tokenGetAll = function (buffer) {
  this.lexer.mode_eval = false;
  this.lexer.all_tokens = true;
  buffer = getStringBuffer(buffer);
  const EOF = this.lexer.EOF;
  const names = this.tokens.values;
  this.lexer.setInput(buffer);
  let token = this.lexer.lex() || EOF;
  const result = [];
  while (token != EOF) {
    let entry = this.lexer.yytext;
    if (Object.prototype.hasOwnProperty.call(names, token)) {
      entry = [names[token], entry, this.lexer.yylloc.first_line];
    }
    result.push(entry);
    token = this.lexer.lex() || EOF;
  }
  return result;
};

/** @module php-parser */

// exports the function
module.exports = Engine;

// makes libraries public
module.exports.tokens = tokens;
module.exports.lexer = lexer;
module.exports.AST = AST;
module.exports.parser = parser;
module.exports.combine = combine;
module.exports.Engine = Engine;

// allow the default export in index.d.ts
module.exports["default"] = Engine;


/***/ }),

/***/ 2463:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/**
 * This is the php lexer. It will tokenize the string for helping the
 * parser to build the AST from its grammar.
 *
 * @constructor Lexer
 * @memberOf module:php-parser
 * @property {number} EOF
 * @property {boolean} all_tokens defines if all tokens must be retrieved (used by token_get_all only)
 * @property {boolean} comment_tokens extracts comments tokens
 * @property {boolean} mode_eval enables the evald mode (ignore opening tags)
 * @property {boolean} asp_tags disables by default asp tags mode
 * @property {boolean} short_tags enables by default short tags mode
 * @property {object} keywords List of php keyword
 * @property {object} castKeywords List of php keywords for type casting
 */
const Lexer = function (engine) {
  this.engine = engine;
  this.tok = this.engine.tokens.names;
  this.EOF = 1;
  this.debug = false;
  this.all_tokens = true;
  this.comment_tokens = false;
  this.mode_eval = false;
  this.asp_tags = false;
  this.short_tags = false;
  this.version = 803;
  this.yyprevcol = 0;
  this.keywords = {
    __class__: this.tok.T_CLASS_C,
    __trait__: this.tok.T_TRAIT_C,
    __function__: this.tok.T_FUNC_C,
    __method__: this.tok.T_METHOD_C,
    __line__: this.tok.T_LINE,
    __file__: this.tok.T_FILE,
    __dir__: this.tok.T_DIR,
    __namespace__: this.tok.T_NS_C,
    exit: this.tok.T_EXIT,
    die: this.tok.T_EXIT,
    function: this.tok.T_FUNCTION,
    const: this.tok.T_CONST,
    return: this.tok.T_RETURN,
    try: this.tok.T_TRY,
    catch: this.tok.T_CATCH,
    finally: this.tok.T_FINALLY,
    throw: this.tok.T_THROW,
    if: this.tok.T_IF,
    elseif: this.tok.T_ELSEIF,
    endif: this.tok.T_ENDIF,
    else: this.tok.T_ELSE,
    while: this.tok.T_WHILE,
    endwhile: this.tok.T_ENDWHILE,
    do: this.tok.T_DO,
    for: this.tok.T_FOR,
    endfor: this.tok.T_ENDFOR,
    foreach: this.tok.T_FOREACH,
    endforeach: this.tok.T_ENDFOREACH,
    declare: this.tok.T_DECLARE,
    enddeclare: this.tok.T_ENDDECLARE,
    instanceof: this.tok.T_INSTANCEOF,
    as: this.tok.T_AS,
    switch: this.tok.T_SWITCH,
    endswitch: this.tok.T_ENDSWITCH,
    case: this.tok.T_CASE,
    default: this.tok.T_DEFAULT,
    break: this.tok.T_BREAK,
    continue: this.tok.T_CONTINUE,
    goto: this.tok.T_GOTO,
    echo: this.tok.T_ECHO,
    print: this.tok.T_PRINT,
    class: this.tok.T_CLASS,
    interface: this.tok.T_INTERFACE,
    trait: this.tok.T_TRAIT,
    enum: this.tok.T_ENUM,
    extends: this.tok.T_EXTENDS,
    implements: this.tok.T_IMPLEMENTS,
    new: this.tok.T_NEW,
    clone: this.tok.T_CLONE,
    var: this.tok.T_VAR,
    eval: this.tok.T_EVAL,
    include: this.tok.T_INCLUDE,
    include_once: this.tok.T_INCLUDE_ONCE,
    require: this.tok.T_REQUIRE,
    require_once: this.tok.T_REQUIRE_ONCE,
    namespace: this.tok.T_NAMESPACE,
    use: this.tok.T_USE,
    insteadof: this.tok.T_INSTEADOF,
    global: this.tok.T_GLOBAL,
    isset: this.tok.T_ISSET,
    empty: this.tok.T_EMPTY,
    __halt_compiler: this.tok.T_HALT_COMPILER,
    static: this.tok.T_STATIC,
    abstract: this.tok.T_ABSTRACT,
    final: this.tok.T_FINAL,
    private: this.tok.T_PRIVATE,
    protected: this.tok.T_PROTECTED,
    public: this.tok.T_PUBLIC,
    unset: this.tok.T_UNSET,
    list: this.tok.T_LIST,
    array: this.tok.T_ARRAY,
    callable: this.tok.T_CALLABLE,
    or: this.tok.T_LOGICAL_OR,
    and: this.tok.T_LOGICAL_AND,
    xor: this.tok.T_LOGICAL_XOR,
    match: this.tok.T_MATCH,
    readonly: this.tok.T_READ_ONLY,
  };
  this.castKeywords = {
    int: this.tok.T_INT_CAST,
    integer: this.tok.T_INT_CAST,
    real: this.tok.T_DOUBLE_CAST,
    double: this.tok.T_DOUBLE_CAST,
    float: this.tok.T_DOUBLE_CAST,
    string: this.tok.T_STRING_CAST,
    binary: this.tok.T_STRING_CAST,
    array: this.tok.T_ARRAY_CAST,
    object: this.tok.T_OBJECT_CAST,
    bool: this.tok.T_BOOL_CAST,
    boolean: this.tok.T_BOOL_CAST,
    unset: this.tok.T_UNSET_CAST,
  };
};

/**
 * Initialize the lexer with the specified input
 * @function Lexer#setInput
 * @memberOf module:php-parser
 */
Lexer.prototype.setInput = function (input) {
  this._input = input;
  this.size = input.length;
  this.yylineno = 1;
  this.offset = 0;
  this.yyprevcol = 0;
  this.yytext = "";
  this.yylloc = {
    first_offset: 0,
    first_line: 1,
    first_column: 0,
    prev_offset: 0,
    prev_line: 1,
    prev_column: 0,
    last_line: 1,
    last_column: 0,
  };
  this.tokens = [];
  if (this.version > 703) {
    this.keywords.fn = this.tok.T_FN;
  } else {
    delete this.keywords.fn;
  }
  this.done = this.offset >= this.size;
  if (!this.all_tokens && this.mode_eval) {
    this.conditionStack = ["INITIAL"];
    this.begin("ST_IN_SCRIPTING");
  } else {
    this.conditionStack = [];
    this.begin("INITIAL");
  }
  // https://github.com/php/php-src/blob/999e32b65a8a4bb59e27e538fa68ffae4b99d863/Zend/zend_language_scanner.h#L59
  // Used for heredoc and nowdoc
  this.heredoc_label = {
    label: "",
    length: 0,
    indentation: 0,
    indentation_uses_spaces: false,
    finished: false,
    /*
     * this used for parser to detemine the if current node segment is first encaps node.
     * if ture, the indentation will remove from the begining. and if false, the prev node
     * might be a variable '}' ,and the leading spaces should not be removed util meet the
     * first \n
     */
    first_encaps_node: false,
    // for backward compatible
    /* istanbul ignore next */
    toString() {
      this.label;
    },
  };
  return this;
};

/**
 * consumes and returns one char from the input
 * @function Lexer#input
 * @memberOf module:php-parser
 */
Lexer.prototype.input = function () {
  const ch = this._input[this.offset];
  if (!ch) return "";
  this.yytext += ch;
  this.offset++;
  if (ch === "\r" && this._input[this.offset] === "\n") {
    this.yytext += "\n";
    this.offset++;
  }
  if (ch === "\n" || ch === "\r") {
    this.yylloc.last_line = ++this.yylineno;
    this.yyprevcol = this.yylloc.last_column;
    this.yylloc.last_column = 0;
  } else {
    this.yylloc.last_column++;
  }
  return ch;
};

/**
 * revert eating specified size
 * @function Lexer#unput
 * @memberOf module:php-parser
 */
Lexer.prototype.unput = function (size) {
  if (size === 1) {
    // 1 char unput (most cases)
    this.offset--;
    if (
      this._input[this.offset] === "\n" &&
      this._input[this.offset - 1] === "\r"
    ) {
      this.offset--;
      size++;
    }
    if (
      this._input[this.offset] === "\r" ||
      this._input[this.offset] === "\n"
    ) {
      this.yylloc.last_line--;
      this.yylineno--;
      this.yylloc.last_column = this.yyprevcol;
    } else {
      this.yylloc.last_column--;
    }
    this.yytext = this.yytext.substring(0, this.yytext.length - size);
  } else if (size > 0) {
    this.offset -= size;
    if (size < this.yytext.length) {
      this.yytext = this.yytext.substring(0, this.yytext.length - size);
      // re-calculate position
      this.yylloc.last_line = this.yylloc.first_line;
      this.yylloc.last_column = this.yyprevcol = this.yylloc.first_column;
      for (let i = 0; i < this.yytext.length; i++) {
        let c = this.yytext[i];
        if (c === "\r") {
          c = this.yytext[++i];
          this.yyprevcol = this.yylloc.last_column;
          this.yylloc.last_line++;
          this.yylloc.last_column = 0;
          if (c !== "\n") {
            if (c === "\r") {
              this.yylloc.last_line++;
            } else {
              this.yylloc.last_column++;
            }
          }
        } else if (c === "\n") {
          this.yyprevcol = this.yylloc.last_column;
          this.yylloc.last_line++;
          this.yylloc.last_column = 0;
        } else {
          this.yylloc.last_column++;
        }
      }
      this.yylineno = this.yylloc.last_line;
    } else {
      // reset full text
      this.yytext = "";
      this.yylloc.last_line = this.yylineno = this.yylloc.first_line;
      this.yylloc.last_column = this.yylloc.first_column;
    }
  }

  return this;
};

/**
 * check if the text matches
 * @function Lexer#tryMatch
 * @memberOf module:php-parser
 * @param {string} text
 * @returns {boolean}
 */
Lexer.prototype.tryMatch = function (text) {
  return text === this.ahead(text.length);
};

/**
 * check if the text matches
 * @function Lexer#tryMatchCaseless
 * @memberOf module:php-parser
 * @param {string} text
 * @returns {boolean}
 */
Lexer.prototype.tryMatchCaseless = function (text) {
  return text === this.ahead(text.length).toLowerCase();
};

/**
 * look ahead
 * @function Lexer#ahead
 * @memberOf module:php-parser
 * @param {number} size
 * @returns {string}
 */
Lexer.prototype.ahead = function (size) {
  let text = this._input.substring(this.offset, this.offset + size);
  if (
    text[text.length - 1] === "\r" &&
    this._input[this.offset + size + 1] === "\n"
  ) {
    text += "\n";
  }
  return text;
};

/**
 * consume the specified size
 * @function Lexer#consume
 * @memberOf module:php-parser
 * @param {number} size
 * @returns {Lexer}
 */
Lexer.prototype.consume = function (size) {
  for (let i = 0; i < size; i++) {
    const ch = this._input[this.offset];
    if (!ch) break;
    this.yytext += ch;
    this.offset++;
    if (ch === "\r" && this._input[this.offset] === "\n") {
      this.yytext += "\n";
      this.offset++;
      i++;
    }
    if (ch === "\n" || ch === "\r") {
      this.yylloc.last_line = ++this.yylineno;
      this.yyprevcol = this.yylloc.last_column;
      this.yylloc.last_column = 0;
    } else {
      this.yylloc.last_column++;
    }
  }
  return this;
};

/**
 * Gets the current state
 * @function Lexer#getState
 * @memberOf module:php-parser
 */
Lexer.prototype.getState = function () {
  return {
    yytext: this.yytext,
    offset: this.offset,
    yylineno: this.yylineno,
    yyprevcol: this.yyprevcol,
    yylloc: {
      first_offset: this.yylloc.first_offset,
      first_line: this.yylloc.first_line,
      first_column: this.yylloc.first_column,
      last_line: this.yylloc.last_line,
      last_column: this.yylloc.last_column,
    },
    heredoc_label: this.heredoc_label,
  };
};

/**
 * Sets the current lexer state
 * @function Lexer#setState
 * @memberOf module:php-parser
 */
Lexer.prototype.setState = function (state) {
  this.yytext = state.yytext;
  this.offset = state.offset;
  this.yylineno = state.yylineno;
  this.yyprevcol = state.yyprevcol;
  this.yylloc = state.yylloc;
  if (state.heredoc_label) {
    this.heredoc_label = state.heredoc_label;
  }
  return this;
};

/**
 * prepend next token
 * @function Lexer#appendToken
 * @memberOf module:php-parser
 * @param {*} value
 * @param {*} ahead
 * @returns {Lexer}
 */
Lexer.prototype.appendToken = function (value, ahead) {
  this.tokens.push([value, ahead]);
  return this;
};

/**
 * return next match that has a token
 * @function Lexer#lex
 * @memberOf module:php-parser
 * @returns {number|string}
 */
Lexer.prototype.lex = function () {
  this.yylloc.prev_offset = this.offset;
  this.yylloc.prev_line = this.yylloc.last_line;
  this.yylloc.prev_column = this.yylloc.last_column;
  let token = this.next() || this.lex();
  if (!this.all_tokens) {
    while (
      token === this.tok.T_WHITESPACE || // ignore white space
      (!this.comment_tokens &&
        (token === this.tok.T_COMMENT || // ignore single lines comments
          token === this.tok.T_DOC_COMMENT)) || // ignore doc comments
      // ignore open tags
      token === this.tok.T_OPEN_TAG
    ) {
      token = this.next() || this.lex();
    }
    if (token == this.tok.T_OPEN_TAG_WITH_ECHO) {
      // https://github.com/php/php-src/blob/7ff186434e82ee7be7c59d0db9a976641cf7b09c/Zend/zend_compile.c#L1683
      // open tag with echo statement
      return this.tok.T_ECHO;
    } else if (token === this.tok.T_CLOSE_TAG) {
      // https://github.com/php/php-src/blob/7ff186434e82ee7be7c59d0db9a976641cf7b09c/Zend/zend_compile.c#L1680
      return ";"; /* implicit ; */
    }
  }
  if (!this.yylloc.prev_offset) {
    this.yylloc.prev_offset = this.yylloc.first_offset;
    this.yylloc.prev_line = this.yylloc.first_line;
    this.yylloc.prev_column = this.yylloc.first_column;
  }
  /*else if (this.yylloc.prev_offset === this.offset && this.offset !== this.size) {
    throw new Error('Infinite loop @ ' + this.offset + ' / ' + this.size);
  }*/
  return token;
};

/**
 * activates a new lexer condition state (pushes the new lexer condition state onto the condition stack)
 * @function Lexer#begin
 * @memberOf module:php-parser
 * @param {*} condition
 * @returns {Lexer}
 */
Lexer.prototype.begin = function (condition) {
  this.conditionStack.push(condition);
  this.curCondition = condition;
  this.stateCb = this["match" + condition];
  /* istanbul ignore next */
  if (typeof this.stateCb !== "function") {
    throw new Error('Undefined condition state "' + condition + '"');
  }
  return this;
};

/**
 * pop the previously active lexer condition state off the condition stack
 * @function Lexer#popState
 * @memberOf module:php-parser
 * @returns {string|*}
 */
Lexer.prototype.popState = function () {
  const n = this.conditionStack.length - 1;
  const condition = n > 0 ? this.conditionStack.pop() : this.conditionStack[0];
  this.curCondition = this.conditionStack[this.conditionStack.length - 1];
  this.stateCb = this["match" + this.curCondition];
  /* istanbul ignore next */
  if (typeof this.stateCb !== "function") {
    throw new Error('Undefined condition state "' + this.curCondition + '"');
  }
  return condition;
};

/**
 * return next match in input
 * @function Lexer#next
 * @memberOf module:php-parser
 * @returns {number|*}
 */
Lexer.prototype.next = function () {
  let token;
  if (!this._input) {
    this.done = true;
  }
  this.yylloc.first_offset = this.offset;
  this.yylloc.first_line = this.yylloc.last_line;
  this.yylloc.first_column = this.yylloc.last_column;
  this.yytext = "";
  if (this.done) {
    this.yylloc.prev_offset = this.yylloc.first_offset;
    this.yylloc.prev_line = this.yylloc.first_line;
    this.yylloc.prev_column = this.yylloc.first_column;
    return this.EOF;
  }
  if (this.tokens.length > 0) {
    token = this.tokens.shift();
    if (typeof token[1] === "object") {
      this.setState(token[1]);
    } else {
      this.consume(token[1]);
    }
    token = token[0];
  } else {
    token = this.stateCb.apply(this, []);
  }
  if (this.offset >= this.size && this.tokens.length === 0) {
    this.done = true;
  }
  /* istanbul ignore next */
  if (this.debug) {
    let tName = token;
    if (typeof tName === "number") {
      tName = this.engine.tokens.values[tName];
    } else {
      tName = '"' + tName + '"';
    }
    const e = new Error(
      tName +
        "\tfrom " +
        this.yylloc.first_line +
        "," +
        this.yylloc.first_column +
        "\t - to " +
        this.yylloc.last_line +
        "," +
        this.yylloc.last_column +
        '\t"' +
        this.yytext +
        '"',
    );
    // eslint-disable-next-line no-console
    console.error(e.stack);
  }
  return token;
};

// extends the lexer with states
[
  __nccwpck_require__(5124),
  __nccwpck_require__(684),
  __nccwpck_require__(7808),
  __nccwpck_require__(6354),
  __nccwpck_require__(7815),
  __nccwpck_require__(6521),
  __nccwpck_require__(754),
  __nccwpck_require__(2896),
  __nccwpck_require__(7841),
].forEach(function (ext) {
  for (const k in ext) {
    Lexer.prototype[k] = ext[k];
  }
});

module.exports = Lexer;


/***/ }),

/***/ 5124:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  attributeIndex: 0,
  attributeListDepth: {},
  matchST_ATTRIBUTE() {
    const ch = this.input();
    if (this.is_WHITESPACE()) {
      do {
        this.input();
      } while (this.is_WHITESPACE());
      this.unput(1);
      return null;
    }
    switch (ch) {
      case "]":
        if (this.attributeListDepth[this.attributeIndex] === 0) {
          delete this.attributeListDepth[this.attributeIndex];
          this.attributeIndex--;
          this.popState();
        } else {
          /* istanbul ignore next */
          this.attributeListDepth[this.attributeIndex]--;
        }
        return "]";
      case "(":
      case ")":
      case ":":
      case "=":
      case ";":
      case "|":
      case "&":
      case "^":
      case "-":
      case "+":
      case "*":
      case "%":
      case "~":
      case "<":
      case ">":
      case "!":
      case ".":
      case "{":
      case "}":
      case "$":
        return this.consume_TOKEN();
      case "[":
        this.attributeListDepth[this.attributeIndex]++;
        return "[";
      case ",":
        return ",";
      case '"':
        return this.ST_DOUBLE_QUOTES();
      case "'":
        return this.T_CONSTANT_ENCAPSED_STRING();
      case "/":
        if (this._input[this.offset] === "/") {
          return this.T_COMMENT();
        } else if (this._input[this.offset] === "*") {
          this.input();
          return this.T_DOC_COMMENT();
        } else {
          return this.consume_TOKEN();
        }
    }
    if (this.is_LABEL_START() || ch === "\\") {
      while (this.offset < this.size) {
        const ch = this.input();
        if (!(this.is_LABEL() || ch === "\\")) {
          if (ch) this.unput(1);
          break;
        }
      }
      return this.T_STRING();
    } else if (this.is_NUM()) {
      return this.consume_NUM();
    }

    /* istanbul ignore next */
    throw new Error(
      `Bad terminal sequence "${ch}" at line ${this.yylineno} (offset ${this.offset})`,
    );
  },
};


/***/ }),

/***/ 684:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a single line comment
   */
  T_COMMENT() {
    while (this.offset < this.size) {
      const ch = this.input();
      if (ch === "\n" || ch === "\r") {
        return this.tok.T_COMMENT;
      } else if (
        ch === "?" &&
        !this.aspTagMode &&
        this._input[this.offset] === ">"
      ) {
        this.unput(1);
        return this.tok.T_COMMENT;
      } else if (
        ch === "%" &&
        this.aspTagMode &&
        this._input[this.offset] === ">"
      ) {
        this.unput(1);
        return this.tok.T_COMMENT;
      }
    }
    return this.tok.T_COMMENT;
  },
  /*
   * Behaviour : https://github.com/php/php-src/blob/master/Zend/zend_language_scanner.l#L1927
   */
  T_DOC_COMMENT() {
    let ch = this.input();
    let token = this.tok.T_COMMENT;
    if (ch === "*") {
      // started with '/*' , check is next is '*'
      ch = this.input();
      if (this.is_WHITESPACE()) {
        // check if next is WHITESPACE
        token = this.tok.T_DOC_COMMENT;
      }
      if (ch === "/") {
        return token;
      } else {
        this.unput(1); // reset
      }
    }
    while (this.offset < this.size) {
      ch = this.input();
      if (ch === "*" && this._input[this.offset] === "/") {
        this.input();
        break;
      }
    }
    return token;
  },
};


/***/ }),

/***/ 7808:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  nextINITIAL() {
    if (
      this.conditionStack.length > 1 &&
      this.conditionStack[this.conditionStack.length - 1] === "INITIAL"
    ) {
      // Return to HEREDOC/ST_DOUBLE_QUOTES mode
      this.popState();
    } else {
      this.begin("ST_IN_SCRIPTING");
    }
    return this;
  },
  matchINITIAL() {
    while (this.offset < this.size) {
      let ch = this.input();
      if (ch == "<") {
        ch = this.ahead(1);
        if (ch == "?") {
          if (this.tryMatch("?=")) {
            this.unput(1)
              .appendToken(this.tok.T_OPEN_TAG_WITH_ECHO, 3)
              .nextINITIAL();
            break;
          } else if (this.tryMatchCaseless("?php")) {
            ch = this._input[this.offset + 4];
            if (ch === " " || ch === "\t" || ch === "\n" || ch === "\r") {
              this.unput(1).appendToken(this.tok.T_OPEN_TAG, 6).nextINITIAL();
              break;
            }
          }
          if (this.short_tags) {
            this.unput(1).appendToken(this.tok.T_OPEN_TAG, 2).nextINITIAL();
            break;
          }
        } else if (this.asp_tags && ch == "%") {
          if (this.tryMatch("%=")) {
            this.aspTagMode = true;
            this.unput(1)
              .appendToken(this.tok.T_OPEN_TAG_WITH_ECHO, 3)
              .nextINITIAL();
            break;
          } else {
            this.aspTagMode = true;
            this.unput(1).appendToken(this.tok.T_OPEN_TAG, 2).nextINITIAL();
            break;
          }
        }
      }
    }
    if (this.yytext.length > 0) {
      return this.tok.T_INLINE_HTML;
    } else {
      return false;
    }
  },
};


/***/ }),

/***/ 6354:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/* istanbul ignore else  */
let MAX_LENGTH_OF_LONG = 10;
let long_min_digits = "2147483648";
if (process.arch == "x64") {
  MAX_LENGTH_OF_LONG = 19;
  long_min_digits = "9223372036854775808";
}

module.exports = {
  consume_NUM() {
    let ch = this.yytext[0];
    let hasPoint = ch === ".";
    if (ch === "0") {
      ch = this.input();
      // check if hexa
      if (ch === "x" || ch === "X") {
        ch = this.input();
        if (ch !== "_" && this.is_HEX()) {
          return this.consume_HNUM();
        } else {
          this.unput(ch ? 2 : 1);
        }
        // check binary notation
      } else if (ch === "b" || ch === "B") {
        ch = this.input();
        if ((ch !== "_" && ch === "0") || ch === "1") {
          return this.consume_BNUM();
        } else {
          this.unput(ch ? 2 : 1);
        }
      } else if (ch === "o" || ch === "O") {
        ch = this.input();
        if (ch !== "_" && this.is_OCTAL()) {
          return this.consume_ONUM();
        } else {
          this.unput(ch ? 2 : 1);
        }
      } else if (!this.is_NUM()) {
        if (ch) this.unput(1);
      }
    }

    while (this.offset < this.size) {
      const prev = ch;
      ch = this.input();

      if (ch === "_") {
        if (prev === "_") {
          // restriction : next to underscore / 1__1;
          this.unput(2); // keep 1
          break;
        }
        if (prev === ".") {
          // next to decimal point  "1._0"
          this.unput(1); // keep 1.
          break;
        }
        if (prev === "e" || prev === "E") {
          // next to e "1e_10"
          this.unput(2); // keep 1
          break;
        }
      } else if (ch === ".") {
        if (hasPoint) {
          // no multiple points "1.0.5"
          this.unput(1); // keep 1.0
          break;
        }
        if (prev === "_") {
          // next to decimal point  "1_.0"
          this.unput(2); // keep 1
          break;
        }
        hasPoint = true;
        continue;
      } else if (ch === "e" || ch === "E") {
        if (prev === "_") {
          // next to e "1_e10"
          this.unput(1);
          break;
        }
        let undo = 2;
        ch = this.input();
        if (ch === "+" || ch === "-") {
          // 1e-5
          undo = 3;
          ch = this.input();
        }
        if (this.is_NUM_START()) {
          this.consume_LNUM();
          return this.tok.T_DNUMBER;
        }
        this.unput(ch ? undo : undo - 1); // keep only 1
        break;
      }

      if (!this.is_NUM()) {
        // example : 10.0a
        if (ch) this.unput(1); // keep 10.0
        break;
      }
    }

    if (hasPoint) {
      return this.tok.T_DNUMBER;
    } else if (this.yytext.length < MAX_LENGTH_OF_LONG - 1) {
      return this.tok.T_LNUMBER;
    } else {
      if (
        this.yytext.length < MAX_LENGTH_OF_LONG ||
        (this.yytext.length == MAX_LENGTH_OF_LONG &&
          this.yytext < long_min_digits)
      ) {
        return this.tok.T_LNUMBER;
      }
      return this.tok.T_DNUMBER;
    }
  },
  // read hexa
  consume_HNUM() {
    while (this.offset < this.size) {
      const ch = this.input();
      if (!this.is_HEX()) {
        if (ch) this.unput(1);
        break;
      }
    }
    return this.tok.T_LNUMBER;
  },
  // read a generic number
  consume_LNUM() {
    while (this.offset < this.size) {
      const ch = this.input();
      if (!this.is_NUM()) {
        if (ch) this.unput(1);
        break;
      }
    }
    return this.tok.T_LNUMBER;
  },
  // read binary
  consume_BNUM() {
    let ch;
    while (this.offset < this.size) {
      ch = this.input();
      if (ch !== "0" && ch !== "1" && ch !== "_") {
        if (ch) this.unput(1);
        break;
      }
    }
    return this.tok.T_LNUMBER;
  },
  // read an octal number
  consume_ONUM() {
    while (this.offset < this.size) {
      const ch = this.input();
      if (!this.is_OCTAL()) {
        if (ch) this.unput(1);
        break;
      }
    }
    return this.tok.T_LNUMBER;
  },
};


/***/ }),

/***/ 7815:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  matchST_LOOKING_FOR_PROPERTY() {
    let ch = this.input();
    if (ch === "-") {
      ch = this.input();
      if (ch === ">") {
        // https://github.com/php/php-src/blob/master/Zend/zend_language_scanner.l#L1296
        return this.tok.T_OBJECT_OPERATOR;
      }
      if (ch) this.unput(1);
    } else if (this.is_WHITESPACE()) {
      return this.tok.T_WHITESPACE;
    } else if (this.is_LABEL_START()) {
      // https://github.com/php/php-src/blob/master/Zend/zend_language_scanner.l#L1300
      this.consume_LABEL();
      this.popState();
      return this.tok.T_STRING;
    }
    // https://github.com/php/php-src/blob/master/Zend/zend_language_scanner.l#L1306
    this.popState();
    if (ch) this.unput(1);
    return false;
  },
  matchST_LOOKING_FOR_VARNAME() {
    let ch = this.input();

    // SHIFT STATE
    this.popState();
    this.begin("ST_IN_SCRIPTING");

    if (this.is_LABEL_START()) {
      this.consume_LABEL();
      ch = this.input();
      if (ch === "[" || ch === "}") {
        this.unput(1);
        return this.tok.T_STRING_VARNAME;
      } else {
        // any char (that's started with a label sequence)
        this.unput(this.yytext.length);
      }
    } else {
      // any char (thats not a label start sequence)
      if (ch) this.unput(1);
    }
    // stops looking for a varname and starts the scripting mode
    return false;
  },
  matchST_VAR_OFFSET() {
    const ch = this.input();
    if (this.is_NUM_START()) {
      this.consume_NUM();
      return this.tok.T_NUM_STRING;
    } else if (ch === "]") {
      this.popState();
      return "]";
    } else if (ch === "$") {
      this.input();
      if (this.is_LABEL_START()) {
        this.consume_LABEL();
        return this.tok.T_VARIABLE;
      } else {
        /* istanbul ignore next */
        throw new Error("Unexpected terminal");
      }
    } else if (this.is_LABEL_START()) {
      this.consume_LABEL();
      return this.tok.T_STRING;
    } else if (
      this.is_WHITESPACE() ||
      ch === "\\" ||
      ch === "'" ||
      ch === "#"
    ) {
      return this.tok.T_ENCAPSED_AND_WHITESPACE;
    } else if (
      ch === "[" ||
      ch === "{" ||
      ch === "}" ||
      ch === '"' ||
      ch === "`" ||
      this.is_TOKEN()
    ) {
      return ch;
    } else {
      /* istanbul ignore next */
      throw new Error("Unexpected terminal");
    }
  },
};


/***/ }),

/***/ 6521:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  matchST_IN_SCRIPTING() {
    let ch = this.input();
    switch (ch) {
      case " ":
      case "\t":
      case "\n":
      case "\r":
      case "\r\n":
        return this.T_WHITESPACE();
      case "#":
        if (this.version >= 800 && this._input[this.offset] === "[") {
          this.input();
          this.attributeListDepth[++this.attributeIndex] = 0;
          this.begin("ST_ATTRIBUTE");
          return this.tok.T_ATTRIBUTE;
        }
        return this.T_COMMENT();
      case "/":
        if (this._input[this.offset] === "/") {
          return this.T_COMMENT();
        } else if (this._input[this.offset] === "*") {
          this.input();
          return this.T_DOC_COMMENT();
        }
        return this.consume_TOKEN();
      case "'":
        return this.T_CONSTANT_ENCAPSED_STRING();
      case '"':
        return this.ST_DOUBLE_QUOTES();
      case "`":
        this.begin("ST_BACKQUOTE");
        return "`";
      case "?":
        if (!this.aspTagMode && this.tryMatch(">")) {
          this.input();
          const nextCH = this._input[this.offset];
          if (nextCH === "\n" || nextCH === "\r") this.input();
          if (this.conditionStack.length > 1) {
            this.begin("INITIAL");
          }
          return this.tok.T_CLOSE_TAG;
        }
        return this.consume_TOKEN();
      case "%":
        if (this.aspTagMode && this._input[this.offset] === ">") {
          this.input(); // consume the '>'
          ch = this._input[this.offset]; // read next
          if (ch === "\n" || ch === "\r") {
            this.input(); // consume the newline
          }
          this.aspTagMode = false;
          if (this.conditionStack.length > 1) {
            this.begin("INITIAL");
          }
          return this.tok.T_CLOSE_TAG;
        }
        return this.consume_TOKEN();
      case "{":
        this.begin("ST_IN_SCRIPTING");
        return "{";
      case "}":
        if (this.conditionStack.length > 2) {
          // Return to HEREDOC/ST_DOUBLE_QUOTES mode
          this.popState();
        }
        return "}";
      default:
        if (ch === ".") {
          ch = this.input();
          if (this.is_NUM_START()) {
            return this.consume_NUM();
          } else {
            if (ch) this.unput(1);
          }
        }
        if (this.is_NUM_START()) {
          return this.consume_NUM();
        } else if (this.is_LABEL_START()) {
          return this.consume_LABEL().T_STRING();
        } else if (this.is_TOKEN()) {
          return this.consume_TOKEN();
        }
    }
    throw new Error(
      'Bad terminal sequence "' +
        ch +
        '" at line ' +
        this.yylineno +
        " (offset " +
        this.offset +
        ")",
    );
  },

  T_WHITESPACE() {
    while (this.offset < this.size) {
      const ch = this.input();
      if (ch === " " || ch === "\t" || ch === "\n" || ch === "\r") {
        continue;
      }
      if (ch) this.unput(1);
      break;
    }
    return this.tok.T_WHITESPACE;
  },
};


/***/ }),

/***/ 754:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const newline = ["\n", "\r"];
const valid_after_heredoc = ["\n", "\r", ";"];
const valid_after_heredoc_73 = valid_after_heredoc.concat([
  "\t",
  " ",
  ",",
  "]",
  ")",
  "/",
  "=",
  "!",
  ".",
]);

module.exports = {
  T_CONSTANT_ENCAPSED_STRING() {
    let ch;
    while (this.offset < this.size) {
      ch = this.input();
      if (ch == "\\") {
        this.input();
      } else if (ch == "'") {
        break;
      }
    }
    return this.tok.T_CONSTANT_ENCAPSED_STRING;
  },
  // check if matching a HEREDOC state
  is_HEREDOC() {
    const revert = this.offset;
    if (
      this._input[this.offset - 1] === "<" &&
      this._input[this.offset] === "<" &&
      this._input[this.offset + 1] === "<"
    ) {
      this.offset += 3;

      // optional tabs / spaces
      if (this.is_TABSPACE()) {
        while (this.offset < this.size) {
          this.offset++;
          if (!this.is_TABSPACE()) {
            break;
          }
        }
      }

      // optional quotes
      let tChar = this._input[this.offset - 1];
      if (tChar === "'" || tChar === '"') {
        this.offset++;
      } else {
        tChar = null;
      }

      // required label
      if (this.is_LABEL_START()) {
        let yyoffset = this.offset - 1;
        while (this.offset < this.size) {
          this.offset++;
          if (!this.is_LABEL()) {
            break;
          }
        }
        const yylabel = this._input.substring(yyoffset, this.offset - 1);
        if (!tChar || tChar === this._input[this.offset - 1]) {
          // required ending quote
          if (tChar) this.offset++;
          // require newline
          if (newline.includes(this._input[this.offset - 1])) {
            // go go go
            this.heredoc_label.label = yylabel;
            this.heredoc_label.length = yylabel.length;
            this.heredoc_label.finished = false;
            yyoffset = this.offset - revert;
            this.offset = revert;
            this.consume(yyoffset);
            if (tChar === "'") {
              this.begin("ST_NOWDOC");
            } else {
              this.begin("ST_HEREDOC");
            }
            // prematch to get the indentation information from end of doc
            this.prematch_ENDOFDOC();
            return this.tok.T_START_HEREDOC;
          }
        }
      }
    }
    this.offset = revert;
    return false;
  },
  ST_DOUBLE_QUOTES() {
    let ch;
    while (this.offset < this.size) {
      ch = this.input();
      if (ch == "\\") {
        this.input();
      } else if (ch == '"') {
        break;
      } else if (ch == "$") {
        ch = this.input();
        if (ch == "{" || this.is_LABEL_START()) {
          this.unput(2);
          break;
        }
        if (ch) this.unput(1);
      } else if (ch == "{") {
        ch = this.input();
        if (ch == "$") {
          this.unput(2);
          break;
        }
        if (ch) this.unput(1);
      }
    }
    if (ch == '"') {
      return this.tok.T_CONSTANT_ENCAPSED_STRING;
    } else {
      let prefix = 1;
      if (this.yytext[0] === "b" || this.yytext[0] === "B") {
        prefix = 2;
      }
      if (this.yytext.length > 2) {
        this.appendToken(
          this.tok.T_ENCAPSED_AND_WHITESPACE,
          this.yytext.length - prefix,
        );
      }
      this.unput(this.yytext.length - prefix);
      this.begin("ST_DOUBLE_QUOTES");
      return this.yytext;
    }
  },

  // check if its a DOC end sequence
  isDOC_MATCH(offset, consumeLeadingSpaces) {
    // @fixme : check if out of text limits

    // consumeLeadingSpaces is false happen DOC prematch END HEREDOC stage.

    // Ensure current state is really after a new line break, not after a such as ${variables}
    const prev_ch = this._input[offset - 2];
    if (!newline.includes(prev_ch)) {
      return false;
    }

    // skip leading spaces or tabs
    let indentation_uses_spaces = false;
    let indentation_uses_tabs = false;
    // reset heredoc_label structure
    let indentation = 0;
    let leading_ch = this._input[offset - 1];

    if (this.version >= 703) {
      while (leading_ch === "\t" || leading_ch === " ") {
        if (leading_ch === " ") {
          indentation_uses_spaces = true;
        } else if (leading_ch === "\t") {
          indentation_uses_tabs = true;
        }

        leading_ch = this._input[offset + indentation];
        indentation++;
      }

      // Move offset to skip leading whitespace
      offset = offset + indentation;

      // return out if there was only whitespace on this line
      if (newline.includes(this._input[offset - 1])) {
        return false;
      }
    }

    if (
      this._input.substring(
        offset - 1,
        offset - 1 + this.heredoc_label.length,
      ) === this.heredoc_label.label
    ) {
      const ch = this._input[offset - 1 + this.heredoc_label.length];
      if (
        (this.version >= 703
          ? valid_after_heredoc_73
          : valid_after_heredoc
        ).includes(ch)
      ) {
        if (consumeLeadingSpaces) {
          this.consume(indentation);
          // https://wiki.php.net/rfc/flexible_heredoc_nowdoc_syntaxes
          if (indentation_uses_spaces && indentation_uses_tabs) {
            throw new Error(
              "Parse error:  mixing spaces and tabs in ending marker at line " +
                this.yylineno +
                " (offset " +
                this.offset +
                ")",
            );
          }
        } else {
          // Called in prematch_ENDOFDOC
          this.heredoc_label.indentation = indentation;
          this.heredoc_label.indentation_uses_spaces = indentation_uses_spaces;
          this.heredoc_label.first_encaps_node = true;
        }
        return true;
      }
    }

    return false;
  },

  /*
   * Prematch the end of HEREDOC/NOWDOC end tag to preset the
   * context of this.heredoc_label
   */
  prematch_ENDOFDOC() {
    // reset heredoc
    this.heredoc_label.indentation_uses_spaces = false;
    this.heredoc_label.indentation = 0;
    this.heredoc_label.first_encaps_node = true;
    let offset = this.offset + 1;

    while (offset < this._input.length) {
      // if match heredoc_label structrue will be set
      if (this.isDOC_MATCH(offset, false)) {
        return;
      }

      if (!newline.includes(this._input[offset - 1])) {
        // skip one line
        while (
          !newline.includes(this._input[offset++]) &&
          offset < this._input.length
        ) {
          // skip
        }
      }

      offset++;
    }
  },

  matchST_NOWDOC() {
    // edge case : empty now doc
    if (this.isDOC_MATCH(this.offset, true)) {
      // @fixme : never reached (may be caused by quotes)
      this.consume(this.heredoc_label.length);
      this.popState();
      return this.tok.T_END_HEREDOC;
    }
    // SCANNING CONTENTS
    let ch = this._input[this.offset - 1];
    while (this.offset < this.size) {
      if (newline.includes(ch)) {
        ch = this.input();
        if (this.isDOC_MATCH(this.offset, true)) {
          this.unput(1).popState();
          this.appendToken(this.tok.T_END_HEREDOC, this.heredoc_label.length);
          return this.tok.T_ENCAPSED_AND_WHITESPACE;
        }
      } else {
        ch = this.input();
      }
    }
    // too bad ! reached end of document (will get a parse error)
    return this.tok.T_ENCAPSED_AND_WHITESPACE;
  },

  matchST_HEREDOC() {
    // edge case : empty here doc
    let ch = this.input();
    if (this.isDOC_MATCH(this.offset, true)) {
      this.consume(this.heredoc_label.length - 1);
      this.popState();
      return this.tok.T_END_HEREDOC;
    }
    // SCANNING CONTENTS
    while (this.offset < this.size) {
      if (ch === "\\") {
        ch = this.input(); // ignore next
        if (!newline.includes(ch)) {
          ch = this.input();
        }
      }

      if (newline.includes(ch)) {
        ch = this.input();
        if (this.isDOC_MATCH(this.offset, true)) {
          this.unput(1).popState();
          this.appendToken(this.tok.T_END_HEREDOC, this.heredoc_label.length);
          return this.tok.T_ENCAPSED_AND_WHITESPACE;
        }
      } else if (ch === "$") {
        ch = this.input();
        if (ch === "{") {
          // start of ${
          this.begin("ST_LOOKING_FOR_VARNAME");
          if (this.yytext.length > 2) {
            this.appendToken(this.tok.T_DOLLAR_OPEN_CURLY_BRACES, 2);
            this.unput(2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            return this.tok.T_DOLLAR_OPEN_CURLY_BRACES;
          }
        } else if (this.is_LABEL_START()) {
          // start of $var...
          const yyoffset = this.offset;
          const next = this.consume_VARIABLE();
          if (this.yytext.length > this.offset - yyoffset + 2) {
            this.appendToken(next, this.offset - yyoffset + 2);
            this.unput(this.offset - yyoffset + 2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            return next;
          }
          //console.log(this.yytext);
        }
      } else if (ch === "{") {
        ch = this.input();
        if (ch === "$") {
          // start of {$...
          this.begin("ST_IN_SCRIPTING");
          if (this.yytext.length > 2) {
            this.appendToken(this.tok.T_CURLY_OPEN, 1);
            this.unput(2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            this.unput(1);
            return this.tok.T_CURLY_OPEN;
          }
        }
      } else {
        ch = this.input();
      }
    }

    // too bad ! reached end of document (will get a parse error)
    return this.tok.T_ENCAPSED_AND_WHITESPACE;
  },

  consume_VARIABLE() {
    this.consume_LABEL();
    const ch = this.input();
    if (ch == "[") {
      this.unput(1);
      this.begin("ST_VAR_OFFSET");
      return this.tok.T_VARIABLE;
    } else if (ch === "-") {
      if (this.input() === ">") {
        this.input();
        if (this.is_LABEL_START()) {
          this.begin("ST_LOOKING_FOR_PROPERTY");
        }
        this.unput(3);
        return this.tok.T_VARIABLE;
      } else {
        this.unput(2);
      }
    } else {
      if (ch) this.unput(1);
    }
    return this.tok.T_VARIABLE;
  },
  // HANDLES BACKQUOTES
  matchST_BACKQUOTE() {
    let ch = this.input();
    if (ch === "$") {
      ch = this.input();
      if (ch === "{") {
        this.begin("ST_LOOKING_FOR_VARNAME");
        return this.tok.T_DOLLAR_OPEN_CURLY_BRACES;
      } else if (this.is_LABEL_START()) {
        const tok = this.consume_VARIABLE();
        return tok;
      }
    } else if (ch === "{") {
      if (this._input[this.offset] === "$") {
        this.begin("ST_IN_SCRIPTING");
        return this.tok.T_CURLY_OPEN;
      }
    } else if (ch === "`") {
      this.popState();
      return "`";
    }

    // any char
    while (this.offset < this.size) {
      if (ch === "\\") {
        this.input();
      } else if (ch === "`") {
        this.unput(1);
        this.popState();
        this.appendToken("`", 1);
        break;
      } else if (ch === "$") {
        ch = this.input();
        if (ch === "{") {
          this.begin("ST_LOOKING_FOR_VARNAME");
          if (this.yytext.length > 2) {
            this.appendToken(this.tok.T_DOLLAR_OPEN_CURLY_BRACES, 2);
            this.unput(2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            return this.tok.T_DOLLAR_OPEN_CURLY_BRACES;
          }
        } else if (this.is_LABEL_START()) {
          // start of $var...
          const yyoffset = this.offset;
          const next = this.consume_VARIABLE();
          if (this.yytext.length > this.offset - yyoffset + 2) {
            this.appendToken(next, this.offset - yyoffset + 2);
            this.unput(this.offset - yyoffset + 2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            return next;
          }
        }
        continue;
      } else if (ch === "{") {
        ch = this.input();
        if (ch === "$") {
          // start of {$...
          this.begin("ST_IN_SCRIPTING");
          if (this.yytext.length > 2) {
            this.appendToken(this.tok.T_CURLY_OPEN, 1);
            this.unput(2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            this.unput(1);
            return this.tok.T_CURLY_OPEN;
          }
        }
        continue;
      }
      ch = this.input();
    }
    return this.tok.T_ENCAPSED_AND_WHITESPACE;
  },

  matchST_DOUBLE_QUOTES() {
    let ch = this.input();
    if (ch === "$") {
      ch = this.input();
      if (ch === "{") {
        this.begin("ST_LOOKING_FOR_VARNAME");
        return this.tok.T_DOLLAR_OPEN_CURLY_BRACES;
      } else if (this.is_LABEL_START()) {
        const tok = this.consume_VARIABLE();
        return tok;
      }
    } else if (ch === "{") {
      if (this._input[this.offset] === "$") {
        this.begin("ST_IN_SCRIPTING");
        return this.tok.T_CURLY_OPEN;
      }
    } else if (ch === '"') {
      this.popState();
      return '"';
    }

    // any char
    while (this.offset < this.size) {
      if (ch === "\\") {
        this.input();
      } else if (ch === '"') {
        this.unput(1);
        this.popState();
        this.appendToken('"', 1);
        break;
      } else if (ch === "$") {
        ch = this.input();
        if (ch === "{") {
          this.begin("ST_LOOKING_FOR_VARNAME");
          if (this.yytext.length > 2) {
            this.appendToken(this.tok.T_DOLLAR_OPEN_CURLY_BRACES, 2);
            this.unput(2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            return this.tok.T_DOLLAR_OPEN_CURLY_BRACES;
          }
        } else if (this.is_LABEL_START()) {
          // start of $var...
          const yyoffset = this.offset;
          const next = this.consume_VARIABLE();
          if (this.yytext.length > this.offset - yyoffset + 2) {
            this.appendToken(next, this.offset - yyoffset + 2);
            this.unput(this.offset - yyoffset + 2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            return next;
          }
        }
        if (ch) this.unput(1);
      } else if (ch === "{") {
        ch = this.input();
        if (ch === "$") {
          // start of {$...
          this.begin("ST_IN_SCRIPTING");
          if (this.yytext.length > 2) {
            this.appendToken(this.tok.T_CURLY_OPEN, 1);
            this.unput(2);
            return this.tok.T_ENCAPSED_AND_WHITESPACE;
          } else {
            // @fixme : yytext = '"{$' (this.yytext.length > 3)
            this.unput(1);
            return this.tok.T_CURLY_OPEN;
          }
        }
        if (ch) this.unput(1);
      }
      ch = this.input();
    }
    return this.tok.T_ENCAPSED_AND_WHITESPACE;
  },
};


/***/ }),

/***/ 2896:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  T_STRING() {
    const token = this.yytext.toLowerCase();
    let id = this.keywords[token];
    if (typeof id !== "number") {
      if (token === "yield") {
        if (this.version >= 700 && this.tryMatch(" from")) {
          this.consume(5);
          id = this.tok.T_YIELD_FROM;
        } else {
          id = this.tok.T_YIELD;
        }
      } else {
        id = this.tok.T_STRING;
        if (token === "b" || token === "B") {
          const ch = this.input();
          if (ch === '"') {
            return this.ST_DOUBLE_QUOTES();
          } else if (ch === "'") {
            return this.T_CONSTANT_ENCAPSED_STRING();
          } else if (ch) {
            this.unput(1);
          }
        }
      }
    }

    // https://github.com/php/php-src/blob/master/Zend/zend_language_scanner.l#L1546
    if (id === this.tok.T_ENUM) {
      if (this.version < 801) {
        return this.tok.T_STRING;
      }
      const initial = this.offset;
      let ch = this.input();
      while (ch == " ") {
        ch = this.input();
      }
      let isEnum = false;
      if (this.is_LABEL_START()) {
        while (this.is_LABEL()) {
          ch += this.input();
        }
        const label = ch.slice(0, -1).toLowerCase();
        isEnum = label !== "extends" && label !== "implements";
      }

      this.unput(this.offset - initial);
      return isEnum ? this.tok.T_ENUM : this.tok.T_STRING;
    }

    if (this.offset < this.size && id !== this.tok.T_YIELD_FROM) {
      // If immediately followed by a backslash, this is a T_NAME_RELATIVE or T_NAME_QUALIFIED.
      let ch = this.input();
      if (ch === "\\") {
        id =
          token === "namespace"
            ? this.tok.T_NAME_RELATIVE
            : this.tok.T_NAME_QUALIFIED;
        do {
          if (this._input[this.offset] === "{") {
            // e.g. when using group use statements, the last '\\' is followed by a '{'
            this.input();
            break;
          }

          this.consume_LABEL();
          ch = this.input();
        } while (ch === "\\");
      }

      if (ch) {
        this.unput(1);
      }
    }

    return id;
  },
  // reads a custom token
  consume_TOKEN() {
    const ch = this._input[this.offset - 1];
    const fn = this.tokenTerminals[ch];
    if (fn) {
      return fn.apply(this, []);
    } else {
      return this.yytext;
    }
  },
  // list of special char tokens
  tokenTerminals: {
    $() {
      this.offset++;
      if (this.is_LABEL_START()) {
        this.offset--;
        this.consume_LABEL();
        return this.tok.T_VARIABLE;
      } else {
        this.offset--;
        return "$";
      }
    },
    "-"() {
      const nchar = this._input[this.offset];
      if (nchar === ">") {
        this.begin("ST_LOOKING_FOR_PROPERTY").input();
        return this.tok.T_OBJECT_OPERATOR;
      } else if (nchar === "-") {
        this.input();
        return this.tok.T_DEC;
      } else if (nchar === "=") {
        this.input();
        return this.tok.T_MINUS_EQUAL;
      }
      return "-";
    },
    "\\"() {
      if (this.offset < this.size) {
        this.input();
        if (this.is_LABEL_START()) {
          let ch;
          do {
            if (this._input[this.offset] === "{") {
              // e.g. when using group use statements, the last '\\' is followed by a '{'
              this.input();
              break;
            }

            this.consume_LABEL();
            ch = this.input();
          } while (ch === "\\");

          this.unput(1);

          return this.tok.T_NAME_FULLY_QUALIFIED;
        } else {
          this.unput(1);
        }
      }
      return this.tok.T_NS_SEPARATOR;
    },
    "/"() {
      if (this._input[this.offset] === "=") {
        this.input();
        return this.tok.T_DIV_EQUAL;
      }
      return "/";
    },
    ":"() {
      if (this._input[this.offset] === ":") {
        this.input();
        return this.tok.T_DOUBLE_COLON;
      } else {
        return ":";
      }
    },
    "("() {
      const initial = this.offset;
      this.input();
      if (this.is_TABSPACE()) {
        this.consume_TABSPACE().input();
      }
      if (this.is_LABEL_START()) {
        const yylen = this.yytext.length;
        this.consume_LABEL();
        const castToken = this.yytext.substring(yylen - 1).toLowerCase();
        const castId = this.castKeywords[castToken];
        if (typeof castId === "number") {
          this.input();
          if (this.is_TABSPACE()) {
            this.consume_TABSPACE().input();
          }
          if (this._input[this.offset - 1] === ")") {
            return castId;
          }
        }
      }
      // revert the check
      this.unput(this.offset - initial);
      return "(";
    },
    "="() {
      const nchar = this._input[this.offset];
      if (nchar === ">") {
        this.input();
        return this.tok.T_DOUBLE_ARROW;
      } else if (nchar === "=") {
        if (this._input[this.offset + 1] === "=") {
          this.consume(2);
          return this.tok.T_IS_IDENTICAL;
        } else {
          this.input();
          return this.tok.T_IS_EQUAL;
        }
      }
      return "=";
    },
    "+"() {
      const nchar = this._input[this.offset];
      if (nchar === "+") {
        this.input();
        return this.tok.T_INC;
      } else if (nchar === "=") {
        this.input();
        return this.tok.T_PLUS_EQUAL;
      }
      return "+";
    },
    "!"() {
      if (this._input[this.offset] === "=") {
        if (this._input[this.offset + 1] === "=") {
          this.consume(2);
          return this.tok.T_IS_NOT_IDENTICAL;
        } else {
          this.input();
          return this.tok.T_IS_NOT_EQUAL;
        }
      }
      return "!";
    },
    "?"() {
      if (this.version >= 700 && this._input[this.offset] === "?") {
        if (this.version >= 704 && this._input[this.offset + 1] === "=") {
          this.consume(2);
          return this.tok.T_COALESCE_EQUAL;
        } else {
          this.input();
          return this.tok.T_COALESCE;
        }
      }
      if (
        this.version >= 800 &&
        this._input[this.offset] === "-" &&
        this._input[this.offset + 1] === ">"
      ) {
        this.consume(1);
        this.begin("ST_LOOKING_FOR_PROPERTY").input();
        return this.tok.T_NULLSAFE_OBJECT_OPERATOR;
      }
      return "?";
    },
    "<"() {
      let nchar = this._input[this.offset];
      if (nchar === "<") {
        nchar = this._input[this.offset + 1];
        if (nchar === "=") {
          this.consume(2);
          return this.tok.T_SL_EQUAL;
        } else if (nchar === "<") {
          if (this.is_HEREDOC()) {
            return this.tok.T_START_HEREDOC;
          }
        }
        this.input();
        return this.tok.T_SL;
      } else if (nchar === "=") {
        this.input();
        if (this.version >= 700 && this._input[this.offset] === ">") {
          this.input();
          return this.tok.T_SPACESHIP;
        } else {
          return this.tok.T_IS_SMALLER_OR_EQUAL;
        }
      } else if (nchar === ">") {
        this.input();
        return this.tok.T_IS_NOT_EQUAL;
      }
      return "<";
    },
    ">"() {
      let nchar = this._input[this.offset];
      if (nchar === "=") {
        this.input();
        return this.tok.T_IS_GREATER_OR_EQUAL;
      } else if (nchar === ">") {
        nchar = this._input[this.offset + 1];
        if (nchar === "=") {
          this.consume(2);
          return this.tok.T_SR_EQUAL;
        } else {
          this.input();
          return this.tok.T_SR;
        }
      }
      return ">";
    },
    "*"() {
      const nchar = this._input[this.offset];
      if (nchar === "=") {
        this.input();
        return this.tok.T_MUL_EQUAL;
      } else if (nchar === "*") {
        this.input();
        if (this._input[this.offset] === "=") {
          this.input();
          return this.tok.T_POW_EQUAL;
        } else {
          return this.tok.T_POW;
        }
      }
      return "*";
    },
    "."() {
      const nchar = this._input[this.offset];
      if (nchar === "=") {
        this.input();
        return this.tok.T_CONCAT_EQUAL;
      } else if (nchar === "." && this._input[this.offset + 1] === ".") {
        this.consume(2);
        return this.tok.T_ELLIPSIS;
      }
      return ".";
    },
    "%"() {
      if (this._input[this.offset] === "=") {
        this.input();
        return this.tok.T_MOD_EQUAL;
      }
      return "%";
    },
    "&"() {
      const nchar = this._input[this.offset];
      if (nchar === "=") {
        this.input();
        return this.tok.T_AND_EQUAL;
      } else if (nchar === "&") {
        this.input();
        return this.tok.T_BOOLEAN_AND;
      }
      return "&";
    },
    "|"() {
      const nchar = this._input[this.offset];
      if (nchar === "=") {
        this.input();
        return this.tok.T_OR_EQUAL;
      } else if (nchar === "|") {
        this.input();
        return this.tok.T_BOOLEAN_OR;
      } else if (nchar === ">") {
        this.input();
        return this.tok.T_PIPE;
      }
      return "|";
    },
    "^"() {
      if (this._input[this.offset] === "=") {
        this.input();
        return this.tok.T_XOR_EQUAL;
      }
      return "^";
    },
  },
};


/***/ }),

/***/ 7841:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const tokens = ";:,.\\[]()|^&+-/*=%!~$<>?@";

module.exports = {
  // check if the char can be a numeric
  is_NUM() {
    const ch = this._input.charCodeAt(this.offset - 1);
    return (ch > 47 && ch < 58) || ch === 95;
  },

  // check if the char can be a numeric
  is_NUM_START() {
    const ch = this._input.charCodeAt(this.offset - 1);
    return ch > 47 && ch < 58;
  },

  // check if current char can be a label
  is_LABEL() {
    const ch = this._input.charCodeAt(this.offset - 1);
    return (
      (ch > 96 && ch < 123) ||
      (ch > 64 && ch < 91) ||
      ch === 95 ||
      (ch > 47 && ch < 58) ||
      ch > 126
    );
  },

  // check if current char can be a label
  is_LABEL_START() {
    const ch = this._input.charCodeAt(this.offset - 1);
    // A - Z
    if (ch > 64 && ch < 91) return true;
    // a - z
    if (ch > 96 && ch < 123) return true;
    // _ (95)
    if (ch === 95) return true;
    // utf8 / extended
    if (ch > 126) return true;
    // else
    return false;
  },

  // reads each char of the label
  consume_LABEL() {
    while (this.offset < this.size) {
      const ch = this.input();
      if (!this.is_LABEL()) {
        if (ch) this.unput(1);
        break;
      }
    }
    return this;
  },

  // check if current char is a token char
  is_TOKEN() {
    const ch = this._input[this.offset - 1];
    return tokens.indexOf(ch) !== -1;
  },
  // check if current char is a whitespace
  is_WHITESPACE() {
    const ch = this._input[this.offset - 1];
    return ch === " " || ch === "\t" || ch === "\n" || ch === "\r";
  },
  // check if current char is a whitespace (without newlines)
  is_TABSPACE() {
    const ch = this._input[this.offset - 1];
    return ch === " " || ch === "\t";
  },
  // consume all whitespaces (excluding newlines)
  consume_TABSPACE() {
    while (this.offset < this.size) {
      const ch = this.input();
      if (!this.is_TABSPACE()) {
        if (ch) this.unput(1);
        break;
      }
    }
    return this;
  },
  // check if current char can be a hexadecimal number
  is_HEX() {
    const ch = this._input.charCodeAt(this.offset - 1);
    // 0 - 9
    if (ch > 47 && ch < 58) return true;
    // A - F
    if (ch > 64 && ch < 71) return true;
    // a - f
    if (ch > 96 && ch < 103) return true;
    // _ (code 95)
    if (ch === 95) return true;
    // else
    return false;
  },
  // check if current char can be an octal number
  is_OCTAL() {
    const ch = this._input.charCodeAt(this.offset - 1);
    // 0 - 7
    if (ch > 47 && ch < 56) return true;
    // _ (code 95)
    if (ch === 95) return true;
    // else
    return false;
  },
};


/***/ }),

/***/ 9914:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const Position = __nccwpck_require__(4227);

/**
 * @private
 */
function isNumber(n) {
  return n != "." && n != "," && !isNaN(parseFloat(n)) && isFinite(n);
}

/**
 * The PHP Parser class that build the AST tree from the lexer
 *
 * @constructor Parser
 * @memberOf module:php-parser
 * @tutorial Parser
 * @property {Lexer} lexer - current lexer instance
 * @property {AST} ast - the AST factory instance
 * @property {number|string} token - current token
 * @property {boolean} extractDoc - should extract documentation as AST node
 * @property {boolean} extractTokens - should extract each token
 * @property {boolean} suppressErrors - should ignore parsing errors and continue
 * @property {boolean} debug - should output debug informations
 */
const Parser = function (lexer, ast) {
  this.lexer = lexer;
  this.ast = ast;
  this.tok = lexer.tok;
  this.EOF = lexer.EOF;
  this.token = null;
  this.prev = null;
  this.debug = false;
  this.version = 803;
  this.extractDoc = false;
  this.extractTokens = false;
  this.suppressErrors = false;
  const mapIt = function (item) {
    return [item, null];
  };
  this.entries = {
    // reserved_non_modifiers
    IDENTIFIER: new Map(
      [
        this.tok.T_ABSTRACT,
        this.tok.T_ARRAY,
        this.tok.T_AS,
        this.tok.T_BREAK,
        this.tok.T_CALLABLE,
        this.tok.T_CASE,
        this.tok.T_CATCH,
        this.tok.T_CLASS,
        this.tok.T_CLASS_C,
        this.tok.T_CLONE,
        this.tok.T_CONST,
        this.tok.T_CONTINUE,
        this.tok.T_DECLARE,
        this.tok.T_DEFAULT,
        this.tok.T_DIR,
        this.tok.T_DO,
        this.tok.T_ECHO,
        this.tok.T_ELSE,
        this.tok.T_ELSEIF,
        this.tok.T_EMPTY,
        this.tok.T_ENDDECLARE,
        this.tok.T_ENDFOR,
        this.tok.T_ENDFOREACH,
        this.tok.T_ENDIF,
        this.tok.T_ENDSWITCH,
        this.tok.T_ENDWHILE,
        this.tok.T_ENUM,
        this.tok.T_EVAL,
        this.tok.T_EXIT,
        this.tok.T_EXTENDS,
        this.tok.T_FILE,
        this.tok.T_FINAL,
        this.tok.T_FINALLY,
        this.tok.T_FN,
        this.tok.T_FOR,
        this.tok.T_FOREACH,
        this.tok.T_FUNC_C,
        this.tok.T_FUNCTION,
        this.tok.T_GLOBAL,
        this.tok.T_GOTO,
        this.tok.T_IF,
        this.tok.T_IMPLEMENTS,
        this.tok.T_INCLUDE,
        this.tok.T_INCLUDE_ONCE,
        this.tok.T_INSTANCEOF,
        this.tok.T_INSTEADOF,
        this.tok.T_INTERFACE,
        this.tok.T_ISSET,
        this.tok.T_LINE,
        this.tok.T_LIST,
        this.tok.T_LOGICAL_AND,
        this.tok.T_LOGICAL_OR,
        this.tok.T_LOGICAL_XOR,
        this.tok.T_MATCH,
        this.tok.T_METHOD_C,
        this.tok.T_NAMESPACE,
        this.tok.T_NEW,
        this.tok.T_NS_C,
        this.tok.T_PRINT,
        this.tok.T_PRIVATE,
        this.tok.T_PROTECTED,
        this.tok.T_PUBLIC,
        this.tok.T_READ_ONLY,
        this.tok.T_REQUIRE,
        this.tok.T_REQUIRE_ONCE,
        this.tok.T_RETURN,
        this.tok.T_STATIC,
        this.tok.T_SWITCH,
        this.tok.T_THROW,
        this.tok.T_TRAIT,
        this.tok.T_TRY,
        this.tok.T_UNSET,
        this.tok.T_USE,
        this.tok.T_VAR,
        this.tok.T_WHILE,
        this.tok.T_YIELD,
      ].map(mapIt),
    ),
    VARIABLE: new Map(
      [
        this.tok.T_VARIABLE,
        "$",
        "&",
        this.tok.T_STRING,
        this.tok.T_NAME_RELATIVE,
        this.tok.T_NAME_QUALIFIED,
        this.tok.T_NAME_FULLY_QUALIFIED,
        this.tok.T_NAMESPACE,
        this.tok.T_STATIC,
      ].map(mapIt),
    ),
    SCALAR: new Map(
      [
        this.tok.T_CONSTANT_ENCAPSED_STRING,
        this.tok.T_START_HEREDOC,
        this.tok.T_LNUMBER,
        this.tok.T_DNUMBER,
        this.tok.T_ARRAY,
        "[",
        this.tok.T_CLASS_C,
        this.tok.T_TRAIT_C,
        this.tok.T_FUNC_C,
        this.tok.T_METHOD_C,
        this.tok.T_LINE,
        this.tok.T_FILE,
        this.tok.T_DIR,
        this.tok.T_NS_C,
        '"',
        'b"',
        'B"',
        "-",
        this.tok.T_NS_SEPARATOR,
      ].map(mapIt),
    ),
    T_MAGIC_CONST: new Map(
      [
        this.tok.T_CLASS_C,
        this.tok.T_TRAIT_C,
        this.tok.T_FUNC_C,
        this.tok.T_METHOD_C,
        this.tok.T_LINE,
        this.tok.T_FILE,
        this.tok.T_DIR,
        this.tok.T_NS_C,
      ].map(mapIt),
    ),
    T_MEMBER_FLAGS: new Map(
      [
        this.tok.T_PUBLIC,
        this.tok.T_PRIVATE,
        this.tok.T_PROTECTED,
        this.tok.T_STATIC,
        this.tok.T_ABSTRACT,
        this.tok.T_FINAL,
        this.tok.T_READ_ONLY,
      ].map(mapIt),
    ),
    EOS: new Map([";", this.EOF, this.tok.T_INLINE_HTML].map(mapIt)),
    EXPR: new Map(
      [
        "@",
        "-",
        "+",
        "!",
        "~",
        "(",
        "`",
        this.tok.T_LIST,
        this.tok.T_CLONE,
        this.tok.T_INC,
        this.tok.T_DEC,
        this.tok.T_NEW,
        this.tok.T_ISSET,
        this.tok.T_EMPTY,
        this.tok.T_MATCH,
        this.tok.T_INCLUDE,
        this.tok.T_INCLUDE_ONCE,
        this.tok.T_REQUIRE,
        this.tok.T_REQUIRE_ONCE,
        this.tok.T_EVAL,
        this.tok.T_INT_CAST,
        this.tok.T_DOUBLE_CAST,
        this.tok.T_STRING_CAST,
        this.tok.T_ARRAY_CAST,
        this.tok.T_OBJECT_CAST,
        this.tok.T_BOOL_CAST,
        this.tok.T_UNSET_CAST,
        this.tok.T_EXIT,
        this.tok.T_PRINT,
        this.tok.T_YIELD,
        this.tok.T_STATIC,
        this.tok.T_FUNCTION,
        this.tok.T_FN,
        // using VARIABLES :
        this.tok.T_VARIABLE,
        "$",
        this.tok.T_NS_SEPARATOR,
        this.tok.T_STRING,
        this.tok.T_NAME_RELATIVE,
        this.tok.T_NAME_QUALIFIED,
        this.tok.T_NAME_FULLY_QUALIFIED,
        // using SCALAR :
        this.tok.T_STRING, // @see variable.js line 45 > conflict with variable = shift/reduce :)
        this.tok.T_CONSTANT_ENCAPSED_STRING,
        this.tok.T_START_HEREDOC,
        this.tok.T_LNUMBER,
        this.tok.T_DNUMBER,
        this.tok.T_ARRAY,
        "[",
        this.tok.T_CLASS_C,
        this.tok.T_TRAIT_C,
        this.tok.T_FUNC_C,
        this.tok.T_METHOD_C,
        this.tok.T_LINE,
        this.tok.T_FILE,
        this.tok.T_DIR,
        this.tok.T_NS_C,
        '"',
        'b"',
        'B"',
        "-",
        this.tok.T_NS_SEPARATOR,
      ].map(mapIt),
    ),
  };
};

/**
 * helper : gets a token name
 * @function Parser#getTokenName
 * @memberOf module:php-parser
 */
Parser.prototype.getTokenName = function (token) {
  if (!isNumber(token)) {
    return "'" + token + "'";
  } else {
    if (token == this.EOF) return "the end of file (EOF)";
    return this.lexer.engine.tokens.values[token];
  }
};

/**
 * main entry point : converts a source code to AST
 * @function Parser#parse
 * @memberOf module:php-parser
 */
Parser.prototype.parse = function (code, filename) {
  this._errors = [];
  this.filename = filename || "eval";
  this.currentNamespace = [""];
  if (this.extractDoc) {
    this._docs = [];
  } else {
    this._docs = null;
  }
  if (this.extractTokens) {
    this._tokens = [];
  } else {
    this._tokens = null;
  }
  this._docIndex = 0;
  this._lastNode = null;
  this.lexer.setInput(code);
  this.lexer.all_tokens = this.extractTokens;
  this.lexer.comment_tokens = this.extractDoc;
  this.length = this.lexer._input.length;
  this.innerList = false;
  this.innerListForm = false;
  const program = this.node("program");
  const childs = [];
  this.next();
  while (this.token != this.EOF) {
    childs.push(this.read_start());
  }
  // append last comment
  if (
    childs.length === 0 &&
    this.extractDoc &&
    this._docs.length > this._docIndex
  ) {
    childs.push(this.node("noop")());
  }
  // #176 : register latest position
  this.prev = [
    this.lexer.yylloc.last_line,
    this.lexer.yylloc.last_column,
    this.lexer.offset,
  ];
  const result = program(childs, this._errors, this._docs, this._tokens);
  if (this.debug) {
    const errors = this.ast.checkNodes();
    /* istanbul ignore next */
    if (errors.length > 0) {
      errors.forEach(function (error) {
        if (error.position) {
          // eslint-disable-next-line no-console
          console.log(
            "Node at line " +
              error.position.line +
              ", column " +
              error.position.column,
          );
        }
        // eslint-disable-next-line no-console
        console.log(error.stack.join("\n"));
      });
      throw new Error("Some nodes are not closed");
    }
  }
  return result;
};

/**
 * Raise an error
 * @function Parser#raiseError
 * @memberOf module:php-parser
 */
Parser.prototype.raiseError = function (message, msgExpect, expect, token) {
  message += " on line " + this.lexer.yylloc.first_line;
  if (!this.suppressErrors) {
    const err = new SyntaxError(
      message,
      this.filename,
      this.lexer.yylloc.first_line,
    );
    err.lineNumber = this.lexer.yylloc.first_line;
    err.fileName = this.filename;
    err.columnNumber = this.lexer.yylloc.first_column;
    throw err;
  }
  // Error node :
  // Temporarily set prev to the current token's end so the error node
  // spans from the current token's start to its end (not the previous token's end).
  const savedPrev = this.prev;
  this.prev = [
    this.lexer.yylloc.last_line,
    this.lexer.yylloc.last_column,
    this.lexer.offset,
  ];
  const node = this.ast.prepare("error", null, this)(
    message,
    token,
    this.lexer.yylloc.first_line,
    expect,
  );
  this.prev = savedPrev;
  this._errors.push(node);
  return node;
};

/**
 * handling errors
 * @function Parser#error
 * @memberOf module:php-parser
 */
Parser.prototype.error = function (expect) {
  let msg = "Parse Error : syntax error";
  let token = this.getTokenName(this.token);
  let msgExpect = "";

  if (this.token !== this.EOF) {
    if (isNumber(this.token)) {
      let symbol = this.text();
      /* istanbul ignore next */
      if (symbol.length > 10) {
        symbol = symbol.substring(0, 7) + "...";
      }
      token = "'" + symbol + "' (" + token + ")";
    }
    msg += ", unexpected " + token;
  }
  if (expect && !Array.isArray(expect)) {
    if (isNumber(expect) || expect.length === 1) {
      msgExpect = ", expecting " + this.getTokenName(expect);
    }
    msg += msgExpect;
  }
  return this.raiseError(msg, msgExpect, expect, token);
};

/**
 * Create a position node from the lexers position
 *
 * @function Parser#position
 * @memberOf module:php-parser
 * @return {Position}
 */
Parser.prototype.position = function () {
  return new Position(
    this.lexer.yylloc.first_line,
    this.lexer.yylloc.first_column,
    this.lexer.yylloc.first_offset,
  );
};

/**
 * Creates a new AST node
 * @function Parser#node
 * @memberOf module:php-parser
 */
Parser.prototype.node = function (name) {
  if (this.extractDoc) {
    let docs = null;
    if (this._docIndex < this._docs.length) {
      docs = this._docs.slice(this._docIndex);
      this._docIndex = this._docs.length;
      /* istanbul ignore next */
      if (this.debug) {
        // eslint-disable-next-line no-console
        console.log(new Error("Append docs on " + name));
        // eslint-disable-next-line no-console
        console.log(docs);
      }
    }
    const node = this.ast.prepare(name, docs, this);
    /*
     * TOKENS :
     * node1 commentA token commmentB node2 commentC token commentD node3 commentE token
     *
     * AST :
     * structure:S1 [
     *    left: node1 ( trail: commentA ),
     *    right: structure:S2 [
     *       node2 (lead: commentB, trail: commentC),
     *       node3 (lead: commentD)
     *    ],
     *    trail: commentE
     * ]
     *
     * Algorithm :
     *
     * Attach the last comments on parent of current node
     * If a new node is started and the parent has a trailing comment
     * the move it on previous node
     *
     * start S2
     * start node1
     * consume node1 & set commentA as trailingComment on S2
     * start S2
     * S1 has a trailingComment, attach it on node1
     * ...
     * NOTE : As the trailingComment Behavior depends on AST, it will be build on
     * the AST layer - last child node will keep it's trailingComment nodes
     */
    node.postBuild = function (self) {
      if (this._docIndex < this._docs.length) {
        if (this._lastNode) {
          const offset = this.prev[2];
          let max = this._docIndex;
          for (; max < this._docs.length; max++) {
            if (this._docs[max].offset > offset) {
              break;
            }
          }
          if (max > this._docIndex) {
            // inject trailing comment on child node
            this._lastNode.setTrailingComments(
              this._docs.slice(this._docIndex, max),
            );
            this._docIndex = max;
          }
        } else if (this.token === this.EOF) {
          // end of content
          self.setTrailingComments(this._docs.slice(this._docIndex));
          this._docIndex = this._docs.length;
        }
      }
      this._lastNode = self;
    }.bind(this);
    return node;
  }
  return this.ast.prepare(name, null, this);
};

/**
 * expects an end of statement or end of file
 * @function Parser#expectEndOfStatement
 * @memberOf module:php-parser
 * @return {boolean}
 */
Parser.prototype.expectEndOfStatement = function (node) {
  if (this.token === ";") {
    // include only real ';' statements
    // https://github.com/glayzzle/php-parser/issues/164
    if (node && this.lexer.yytext === ";") {
      node.includeToken(this);
    }
  } else if (this.token !== this.tok.T_INLINE_HTML && this.token !== this.EOF) {
    this.error(";");
    return false;
  }
  this.next();
  return true;
};

const ignoreStack = ["parser.next", "parser.node", "parser.showlog"];
/**
 * outputs some debug information on current token
 * @private
 * @function Parser#showlog
 * @memberOf module:php-parser
 */
Parser.prototype.showlog = function () {
  const stack = new Error().stack.split("\n");
  let line;
  for (let offset = 2; offset < stack.length; offset++) {
    line = stack[offset].trim();
    let found = false;
    for (let i = 0; i < ignoreStack.length; i++) {
      /* istanbul ignore next */
      if (line.substring(3, 3 + ignoreStack[i].length) === ignoreStack[i]) {
        found = true;
        break;
      }
    }
    /* istanbul ignore next */
    if (!found) {
      break;
    }
  }
  // eslint-disable-next-line no-console
  console.log(
    "Line " +
      this.lexer.yylloc.first_line +
      " : " +
      this.getTokenName(this.token) +
      ">" +
      this.lexer.yytext +
      "<" +
      " @-->" +
      line,
  );
  return this;
};

/**
 * Force the parser to check the current token.
 *
 * If the current token does not match to expected token,
 * the an error will be raised.
 *
 * If the suppressError mode is activated, then the error will
 * be added to the program error stack and this function will return `false`.
 *
 * @function Parser#expect
 * @memberOf module:php-parser
 * @param {String|Number} token
 * @return {boolean}
 * @throws Error
 */
Parser.prototype.expect = function (token) {
  if (Array.isArray(token)) {
    if (token.indexOf(this.token) === -1) {
      this.error(token);
      return false;
    }
  } else if (this.token != token) {
    this.error(token);
    return false;
  }
  return true;
};

/**
 * Returns the current token contents
 * @function Parser#text
 * @memberOf module:php-parser
 * @return {String}
 */
Parser.prototype.text = function () {
  return this.lexer.yytext;
};

/**
 * consume the next token
 * @function Parser#next
 * @memberOf module:php-parser
 */
Parser.prototype.next = function () {
  // prepare the back command
  if (this.token !== ";" || this.lexer.yytext === ";") {
    // ignore '?>' from automated resolution
    // https://github.com/glayzzle/php-parser/issues/168
    this.prev = [
      this.lexer.yylloc.last_line,
      this.lexer.yylloc.last_column,
      this.lexer.offset,
    ];
  }

  // eating the token
  this.lex();

  // showing the debug
  if (this.debug) {
    this.showlog();
  }

  // handling comments
  if (this.extractDoc) {
    while (
      this.token === this.tok.T_COMMENT ||
      this.token === this.tok.T_DOC_COMMENT
    ) {
      // APPEND COMMENTS
      if (this.token === this.tok.T_COMMENT) {
        this._docs.push(this.read_comment());
      } else {
        this._docs.push(this.read_doc_comment());
      }
    }
  }

  return this;
};

/**
 * Peek at the next token.
 * @function Parser#peek
 * @memberOf module:php-parser
 * @returns {string|number} Next Token
 */
Parser.prototype.peek = function () {
  const lexerState = this.lexer.getState();
  const nextToken = this.lexer.lex();
  this.lexer.setState(lexerState);
  return nextToken;
};

/**
 * Eating a token
 * @function Parser#lex
 * @memberOf module:php-parser
 */
Parser.prototype.lex = function () {
  // append on token stack
  if (this.extractTokens) {
    do {
      // the token
      this.token = this.lexer.lex() || /* istanbul ignore next */ this.EOF;
      if (this.token === this.EOF) return this;
      let entry = this.lexer.yytext;
      if (
        Object.prototype.hasOwnProperty.call(
          this.lexer.engine.tokens.values,
          this.token,
        )
      ) {
        entry = [
          this.lexer.engine.tokens.values[this.token],
          entry,
          this.lexer.yylloc.first_line,
          this.lexer.yylloc.first_offset,
          this.lexer.offset,
        ];
      } else {
        entry = [
          null,
          entry,
          this.lexer.yylloc.first_line,
          this.lexer.yylloc.first_offset,
          this.lexer.offset,
        ];
      }
      this._tokens.push(entry);
      if (this.token === this.tok.T_CLOSE_TAG) {
        // https://github.com/php/php-src/blob/7ff186434e82ee7be7c59d0db9a976641cf7b09c/Zend/zend_compile.c#L1680
        this.token = ";";
        return this;
      } else if (this.token === this.tok.T_OPEN_TAG_WITH_ECHO) {
        this.token = this.tok.T_ECHO;
        return this;
      }
    } while (
      this.token === this.tok.T_WHITESPACE || // ignore white space
      (!this.extractDoc &&
        (this.token === this.tok.T_COMMENT || // ignore single lines comments
          this.token === this.tok.T_DOC_COMMENT)) || // ignore doc comments
      // ignore open tags
      this.token === this.tok.T_OPEN_TAG
    );
  } else {
    this.token = this.lexer.lex() || /* istanbul ignore next */ this.EOF;
  }
  return this;
};

/**
 * Check if token is of specified type
 * @function Parser#is
 * @memberOf module:php-parser
 */
Parser.prototype.is = function (type) {
  if (Array.isArray(type)) {
    return type.indexOf(this.token) !== -1;
  }
  return this.entries[type].has(this.token);
};

// extends the parser with syntax files
[
  __nccwpck_require__(7512),
  __nccwpck_require__(6061),
  __nccwpck_require__(1132),
  __nccwpck_require__(3702),
  __nccwpck_require__(2496),
  __nccwpck_require__(1001),
  __nccwpck_require__(582),
  __nccwpck_require__(5082),
  __nccwpck_require__(2424),
  __nccwpck_require__(834),
  __nccwpck_require__(293),
  __nccwpck_require__(616),
  __nccwpck_require__(9525),
  __nccwpck_require__(4904),
  __nccwpck_require__(9188),
  __nccwpck_require__(9873),
].forEach(function (ext) {
  for (const k in ext) {
    /* istanbul ignore next */
    if (Object.prototype.hasOwnProperty.call(Parser.prototype, k)) {
      // @see https://github.com/glayzzle/php-parser/issues/234
      throw new Error("Function " + k + " is already defined - collision");
    }
    Parser.prototype[k] = ext[k];
  }
});

module.exports = Parser;


/***/ }),

/***/ 7512:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Parse an array
   * ```ebnf
   * array ::= T_ARRAY '(' array_pair_list ')' |
   *   '[' array_pair_list ']'
   * ```
   */
  read_array() {
    let expect;
    let shortForm = false;
    const result = this.node("array");

    if (this.token === this.tok.T_ARRAY) {
      this.next().expect("(");
      expect = ")";
    } else {
      shortForm = true;
      expect = "]";
    }
    let items = [];
    if (this.next().token !== expect) {
      items = this.read_array_pair_list(shortForm);
    }
    this.expect(expect);
    this.next();
    return result(shortForm, items);
  },
  /*
   * Reads an array of items
   * ```ebnf
   * array_pair_list ::= array_pair (',' array_pair?)*
   * ```
   */
  read_array_pair_list(shortForm) {
    const self = this;
    return this.read_list(
      function () {
        return self.read_array_pair(shortForm);
      },
      ",",
      true,
    );
  },
  /*
   * Reads an entry
   * array_pair:
   *  expr T_DOUBLE_ARROW expr
   *  | expr
   *  | expr T_DOUBLE_ARROW '&' variable
   *  | '&' variable
   *  | expr T_DOUBLE_ARROW T_LIST '(' array_pair_list ')'
   *  | T_LIST '(' array_pair_list ')'
   */
  read_array_pair(shortForm) {
    if (
      (!shortForm && this.token === ")") ||
      (shortForm && this.token === "]")
    ) {
      return;
    }

    if (this.token === ",") {
      return this.node("noop")();
    }

    const entry = this.node("entry");

    let key = null;
    let value;
    let byRef = false;
    let unpack = false;

    if (this.token === "&") {
      this.next();
      byRef = true;
      value = this.read_variable(true, false);
    } else if (this.token === this.tok.T_ELLIPSIS && this.version >= 704) {
      this.next();
      if (this.token === "&") {
        this.error();
      }
      unpack = true;
      value = this.read_expr();
    } else {
      const expr = this.read_expr();

      if (this.token === this.tok.T_DOUBLE_ARROW) {
        this.next();
        key = expr;

        if (this.token === "&") {
          this.next();
          byRef = true;
          value = this.read_variable(true, false);
        } else {
          value = this.read_expr();
        }
      } else {
        value = expr;
      }
    }

    return entry(key, value, byRef, unpack);
  },
};


/***/ }),

/***/ 6061:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * reading a class
   * ```ebnf
   * class ::= class_scope? T_CLASS T_STRING (T_EXTENDS NAMESPACE_NAME)? (T_IMPLEMENTS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' CLASS_BODY '}'
   * ```
   */
  read_class_declaration_statement(attrs) {
    const result = this.node("class");
    const flag = this.read_class_modifiers();
    // graceful mode : ignore token & go next
    if (this.token !== this.tok.T_CLASS) {
      this.error(this.tok.T_CLASS);
      this.next();
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    const propExtends = this.read_extends_from();
    const propImplements = this.read_implements_list();
    this.expect("{");
    const body = this.next().read_class_body(true, false);
    const node = result(propName, propExtends, propImplements, body, flag);
    if (attrs) node.attrGroups = attrs;
    return node;
  },

  read_class_modifiers() {
    const modifier = this.read_class_modifier({
      readonly: 0,
      final_or_abstract: 0,
    });
    return [0, 0, modifier.final_or_abstract, modifier.readonly];
  },

  read_class_modifier(memo) {
    if (this.token === this.tok.T_READ_ONLY) {
      this.next();
      memo.readonly = 1;
      memo = this.read_class_modifier(memo);
    } else if (
      memo.final_or_abstract === 0 &&
      this.token === this.tok.T_ABSTRACT
    ) {
      this.next();
      memo.final_or_abstract = 1;
      memo = this.read_class_modifier(memo);
    } else if (
      memo.final_or_abstract === 0 &&
      this.token === this.tok.T_FINAL
    ) {
      this.next();
      memo.final_or_abstract = 2;
      memo = this.read_class_modifier(memo);
    }

    return memo;
  },

  /*
   * Reads a class body
   * ```ebnf
   *   class_body ::= (member_flags? (T_VAR | T_STRING | T_FUNCTION))*
   * ```
   */
  read_class_body(allow_variables, allow_enum_cases) {
    let result = [];
    let attrs = [];
    while (this.token !== this.EOF && this.token !== "}") {
      if (this.token === this.tok.T_COMMENT) {
        result.push(this.read_comment());
        continue;
      }

      if (this.token === this.tok.T_DOC_COMMENT) {
        result.push(this.read_doc_comment());
        continue;
      }

      // check T_USE trait
      if (this.token === this.tok.T_USE) {
        result = result.concat(this.read_trait_use_statement());
        continue;
      }

      const locStart = this.position();

      if (this.token === this.tok.T_ATTRIBUTE) {
        attrs = this.read_attr_list();
      }

      // check enum cases
      if (allow_enum_cases && this.token === this.tok.T_CASE) {
        const enumcase = this.read_enum_case(attrs);
        attrs = [];
        if (this.expect(";")) {
          this.next();
        }
        result = result.concat(enumcase);
        continue;
      }

      // read member flags
      const flags = this.read_member_flags(false);

      // check constant
      if (this.token === this.tok.T_CONST) {
        if (flags[0][1] !== -1) {
          this.raiseError("Cannot use asymmetric visibility on constants");
        }
        const constants = this.read_constant_list(flags, attrs, locStart);
        if (this.expect(";")) {
          this.next();
        }
        result = result.concat(constants);
        continue;
      }

      // jump over T_VAR then land on T_VARIABLE
      if (allow_variables && this.token === this.tok.T_VAR) {
        this.next().expect(this.tok.T_VARIABLE);
        flags[0][0] = null; // public (as null)
        flags[1] = 0; // non static var
      }

      if (this.token === this.tok.T_FUNCTION) {
        // reads a function
        result.push(this.read_function(false, flags, attrs, locStart));
        attrs = [];
      } else if (
        allow_variables &&
        (this.token === this.tok.T_VARIABLE ||
          (this.version >= 801 && this.token === this.tok.T_READ_ONLY) ||
          // support https://wiki.php.net/rfc/typed_properties_v2
          (this.version >= 704 &&
            (this.token === "?" ||
              this.token === this.tok.T_ARRAY ||
              this.token === this.tok.T_CALLABLE ||
              this.token === this.tok.T_NAMESPACE ||
              this.token === this.tok.T_NAME_FULLY_QUALIFIED ||
              this.token === this.tok.T_NAME_QUALIFIED ||
              this.token === this.tok.T_NAME_RELATIVE ||
              this.token === this.tok.T_NS_SEPARATOR ||
              this.token === this.tok.T_STRING)))
      ) {
        // reads a variable
        const variables = this.read_variable_list(flags, attrs, locStart);
        attrs = [];
        result = result.concat(variables);
      } else {
        // raise an error
        this.error([
          this.tok.T_CONST,
          ...(allow_variables ? [this.tok.T_VARIABLE] : []),
          ...(allow_enum_cases ? [this.tok.T_CASE] : []),
          this.tok.T_FUNCTION,
        ]);
        // ignore token
        this.next();
      }
    }
    this.expect("}");
    this.next();
    return result;
  },
  /*
   * Reads variable list
   * ```ebnf
   *  variable_list ::= (variable_declaration ',')* variable_declaration
   * ```
   */
  read_variable_list(flags, attrs, locStart) {
    let property_statement = this.node("propertystatement");

    const properties = this.read_list(
      /*
       * Reads a variable declaration
       *
       * ```ebnf
       *  variable_declaration ::= T_VARIABLE '=' scalar
       * ```
       */
      function read_variable_declaration() {
        const result = this.node("property");
        let readonly = flags[3] === 1;
        if (!readonly && this.token === this.tok.T_READ_ONLY) {
          readonly = true;
          this.next();
        }
        const [nullable, type] = this.read_optional_type();
        this.expect(this.tok.T_VARIABLE);
        let propName = this.node("identifier");
        const name = this.text().substring(1); // ignore $
        this.next();
        propName = propName(name);

        let value = null;
        let property_hooks = [];

        this.expect([",", ";", "=", "{"]);

        // Property has a value
        if (this.token === "=") {
          // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L815
          value = this.next().read_expr();
        }

        // Property is using a hook to define getter/setters
        if (this.token === "{") {
          property_hooks = this.read_property_hooks();
        } else {
          this.expect([";", ","]);
        }

        return result(
          propName,
          value,
          readonly,
          nullable,
          type,
          attrs || [],
          property_hooks,
        );
      },
      ",",
    );

    property_statement = property_statement(null, properties, flags);
    if (locStart && property_statement.loc) {
      property_statement.loc.start = locStart;
      if (property_statement.loc.source) {
        property_statement.loc.source = this.lexer._input.substr(
          property_statement.loc.start.offset,
          property_statement.loc.end.offset -
            property_statement.loc.start.offset,
        );
      }
    }

    // semicolons are found only for regular properties definitions.
    // Property hooks are terminated by a closing curly brace, }.
    // property_statement is instanciated before this check to avoid including the semicolon in the AST end location of the property.
    if (this.token === ";") {
      this.next();
    }
    return property_statement;
  },

  /*
   * Reads property hooks
   */
  read_property_hooks() {
    if (this.version < 804) {
      this.raiseError("Parse Error: Property hooks require PHP 8.4+");
    }
    this.expect("{");
    this.next();

    const hooks = [];

    while (this.token !== this.EOF && this.token !== "}") {
      hooks.push(this.read_property_hook());
    }

    this.expect("}");
    this.next();
    return hooks;
  },

  read_property_hook() {
    const property_hooks = this.node("propertyhook");

    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }

    const is_final = this.token === this.tok.T_FINAL;
    if (is_final) this.next();

    const is_reference = this.token === "&";
    if (is_reference) this.next();

    const method_name = this.text();

    if (method_name !== "get" && method_name !== "set") {
      this.raiseError(
        "Parse Error: Property hooks must be either 'get' or 'set'",
      );
    }
    this.next();

    let parameter = null;
    let body = null;
    this.expect([this.tok.T_DOUBLE_ARROW, "{", "(", ";"]);

    // interface or abstract definition
    if (this.token === ";") {
      this.next();
      return property_hooks(
        method_name,
        is_final,
        is_reference,
        parameter,
        body,
        attrs,
      );
    }

    if (this.token === "(") {
      this.next();
      parameter = this.read_parameter(false);
      this.expect(")");
      this.next();
    }

    if (this.token === this.tok.T_DOUBLE_ARROW) {
      this.next();
      body = this.read_expr();
      this.next();
    } else if (this.token === "{") {
      body = this.read_code_block();
    }

    return property_hooks(
      method_name,
      is_final,
      is_reference,
      parameter,
      body,
      attrs,
    );
  },

  /*
   * Reads constant list
   * ```ebnf
   *  constant_list ::= T_CONST [type] (constant_declaration ',')* constant_declaration
   * ```
   */
  read_constant_list(flags, attrs, locStart) {
    const result = this.node("classconstant");
    if (this.expect(this.tok.T_CONST)) {
      this.next();
    }
    // static, abstract, and readonly are never valid on class constants
    if (flags[1] === 1 || flags[2] === 1 || flags[3] === 1) {
      this.error();
    }
    // final class constants require PHP 8.1+
    if (flags[2] === 2 && this.version < 801) {
      this.raiseError("Final class constants are not allowed before PHP 8.1");
    }

    const [nullable, type] =
      this.version >= 803 ? this.read_optional_type() : [false, null];
    const items = this.read_list(
      /*
       * Reads a constant declaration
       *
       * ```ebnf
       *  constant_declaration ::= (T_STRING | IDENTIFIER) '=' expr
       * ```
       * @return {Constant} [:link:](AST.md#constant)
       */
      function read_constant_declaration() {
        const result = this.node("constant");
        let constName = null;
        let value = null;
        if (
          this.token === this.tok.T_STRING ||
          (this.version >= 700 && this.is("IDENTIFIER"))
        ) {
          constName = this.node("identifier");
          const name = this.text();
          this.next();
          constName = constName(name);
        } else {
          this.expect("IDENTIFIER");
        }
        if (this.expect("=")) {
          value = this.next().read_expr();
        }
        return result(constName, value);
      },
      ",",
    );

    const node = result(null, items, flags, nullable, type, attrs || []);
    if (locStart && node.loc) {
      node.loc.start = locStart;
      if (node.loc.source) {
        node.loc.source = this.lexer._input.substr(
          node.loc.start.offset,
          node.loc.end.offset - node.loc.start.offset,
        );
      }
    }
    return node;
  },
  /*
   * Read member flags
   * @return array
   *  1st index : [get, set] visibility tuple
   *    get/set: -1 => no visibility, 0 => public, 1 => protected, 2 => private
   *  2nd index : 0 => instance member, 1 => static member
   *  3rd index : 0 => normal, 1 => abstract member, 2 => final member
   *  4th index : 0 => no readonly, 1 => readonly
   */
  read_member_flags(asInterface) {
    const result = [[-1, -1], 0, 0, 0];
    const seen = new Set();
    while (this.is("T_MEMBER_FLAGS")) {
      let idx = -1,
        val = -1;
      switch (this.token) {
        case this.tok.T_PUBLIC:
        case this.tok.T_PROTECTED:
        case this.tok.T_PRIVATE: {
          idx = 0;
          val =
            this.token === this.tok.T_PUBLIC
              ? 0
              : this.token === this.tok.T_PROTECTED
                ? 1
                : 2;
          if (asInterface && val === 2) {
            // an interface can't be private
            this.expect([this.tok.T_PUBLIC, this.tok.T_PROTECTED]);
            val = -1;
          }
          this.next(); // consume the visibility keyword
          if (this.version >= 804 && this.token === "(") {
            // visibility(set) modifier: e.g. private(set)
            // For shorthand, default get visibility to public if not already set
            if (result[0][0] === -1) {
              result[0][0] = 0;
            }
            this.next(); // consume '('
            if (this.token !== this.tok.T_STRING || this.text() !== "set") {
              this.error("set");
            } else {
              this.next(); // consume 'set'
            }
            if (this.expect(")")) {
              this.next(); // consume ')'
            }
            if (seen.has("set")) {
              this.error(); // set modifier already defined
            } else if (val !== -1) {
              seen.add("set");
              result[0][1] = val;
            }
            continue;
          }
          if (seen.has(idx)) {
            this.error();
          } else if (val !== -1) {
            seen.add(idx);
            result[0][0] = val;
          }
          continue;
        }
        case this.tok.T_STATIC:
          idx = 1;
          val = 1;
          break;
        case this.tok.T_ABSTRACT:
          idx = 2;
          val = 1;
          break;
        case this.tok.T_FINAL:
          idx = 2;
          val = 2;
          break;
        case this.tok.T_READ_ONLY:
          idx = 3;
          val = 1;
          break;
      }
      if (asInterface && idx === 2 && val === 1) {
        // an interface can't be abstract
        this.error();
        val = -1;
      }
      if (seen.has(idx)) {
        // already defined flag
        this.error();
      } else if (val !== -1) {
        seen.add(idx);
        result[idx] = val;
      }
      this.next();
    }

    return result;
  },

  /*
   * optional_type:
   *	  /- empty -/	{ $$ = NULL; }
   *   |	type_expr	{ $$ = $1; }
   * ;
   *
   * type_expr:
   *		type		{ $$ = $1; }
   *	|	'?' type	{ $$ = $2; $$->attr |= ZEND_TYPE_NULLABLE; }
   *	|	union_type	{ $$ = $1; }
   * ;
   *
   * type:
   * 		T_ARRAY		{ $$ = zend_ast_create_ex(ZEND_AST_TYPE, IS_ARRAY); }
   * 	|	T_CALLABLE	{ $$ = zend_ast_create_ex(ZEND_AST_TYPE, IS_CALLABLE); }
   * 	|	name		{ $$ = $1; }
   * ;
   *
   * union_type:
   * 		type '|' type       { $$ = zend_ast_create_list(2, ZEND_AST_TYPE_UNION, $1, $3); }
   * 	|	union_type '|' type { $$ = zend_ast_list_add($1, $3); }
   * ;
   */
  read_optional_type() {
    const nullable = this.token === "?";
    if (nullable) {
      this.next();
    }

    if (this.peekSkipComments() === "=") {
      return [false, null];
    }

    let type = this.read_types();
    if (nullable && !type) {
      this.raiseError(
        "Expecting a type definition combined with nullable operator",
      );
    }
    if (!nullable && !type) {
      return [false, null];
    }
    if (this.token === "|") {
      type = [type];
      do {
        this.next();
        const variant = this.read_type();
        if (!variant) {
          this.raiseError("Expecting a type definition");
          break;
        }
        type.push(variant);
      } while (this.token === "|");
    }
    return [nullable, type];
  },

  peekSkipComments() {
    const lexerState = this.lexer.getState();
    let nextToken;

    do {
      nextToken = this.lexer.lex();
    } while (
      nextToken === this.tok.T_COMMENT ||
      nextToken === this.tok.T_WHITESPACE
    );

    this.lexer.setState(lexerState);
    return nextToken;
  },

  /*
   * reading an interface
   * ```ebnf
   * interface ::= T_INTERFACE T_STRING (T_EXTENDS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' INTERFACE_BODY '}'
   * ```
   */
  read_interface_declaration_statement(attrs) {
    const result = this.node("interface");
    if (this.token !== this.tok.T_INTERFACE) {
      this.error(this.tok.T_INTERFACE);
      this.next();
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    const propExtends = this.read_interface_extends_list();
    this.expect("{");
    const body = this.next().read_interface_body();
    return result(propName, propExtends, body, attrs || []);
  },
  /*
   * Reads an interface body
   * ```ebnf
   *   interface_body ::= (member_flags? (T_CONST | T_FUNCTION))*
   * ```
   */
  read_interface_body() {
    let result = [];
    let attrs;

    while (this.token !== this.EOF && this.token !== "}") {
      if (this.token === this.tok.T_COMMENT) {
        result.push(this.read_comment());
        continue;
      }

      if (this.token === this.tok.T_DOC_COMMENT) {
        result.push(this.read_doc_comment());
        continue;
      }

      const locStart = this.position();

      attrs = [];
      if (this.token === this.tok.T_ATTRIBUTE) {
        attrs = this.read_attr_list();
      }
      // read member flags
      const flags = this.read_member_flags(true);

      // check constant
      if (this.token === this.tok.T_CONST) {
        if (flags[0][1] !== -1) {
          this.raiseError("Cannot use asymmetric visibility on constants");
        }
        const constants = this.read_constant_list(flags, attrs, locStart);
        if (this.expect(";")) {
          this.next();
        }
        result = result.concat(constants);
      } else if (this.token === this.tok.T_FUNCTION) {
        // reads a function
        const method = this.read_function_declaration(
          2,
          flags,
          attrs,
          locStart,
        );
        method.parseFlags(flags);
        result.push(method);
        if (this.expect(";")) {
          this.next();
        }
      } else if (this.token === this.tok.T_STRING) {
        result.push(this.read_variable_list(flags, attrs, locStart));
      } else {
        // raise an error
        this.error([this.tok.T_CONST, this.tok.T_FUNCTION, this.tok.T_STRING]);
        this.next();
      }
    }
    if (this.expect("}")) {
      this.next();
    }
    return result;
  },
  /*
   * reading a trait
   * ```ebnf
   * trait ::= T_TRAIT T_STRING (T_EXTENDS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' FUNCTION* '}'
   * ```
   */
  read_trait_declaration_statement(attrs) {
    const result = this.node("trait");
    // graceful mode : ignore token & go next
    if (this.token !== this.tok.T_TRAIT) {
      this.error(this.tok.T_TRAIT);
      this.next();
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    this.expect("{");
    const body = this.next().read_class_body(true, false);
    const node = result(propName, body);
    if (attrs) node.attrGroups = attrs;
    return node;
  },
  /*
   * reading a use statement
   * ```ebnf
   * trait_use_statement ::= namespace_name (',' namespace_name)* ('{' trait_use_alias '}')?
   * ```
   */
  read_trait_use_statement() {
    // defines use statements
    const node = this.node("traituse");
    this.expect(this.tok.T_USE) && this.next();
    const traits = [this.read_namespace_name()];
    let adaptations = null;
    while (this.token === ",") {
      traits.push(this.next().read_namespace_name());
    }
    if (this.token === "{") {
      adaptations = [];
      // defines alias statements
      while (this.next().token !== this.EOF) {
        if (this.token === "}") break;
        adaptations.push(this.read_trait_use_alias());
        this.expect(";");
      }
      if (this.expect("}")) {
        this.next();
      }
    } else {
      if (this.expect(";")) {
        this.next();
      }
    }
    return node(traits, adaptations);
  },
  /*
   * Reading trait alias
   * ```ebnf
   * trait_use_alias ::= namespace_name ( T_DOUBLE_COLON T_STRING )? (T_INSTEADOF namespace_name) | (T_AS member_flags? T_STRING)
   * ```
   * name list : https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L303
   * trait adaptation : https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L742
   */
  read_trait_use_alias() {
    const node = this.node();
    let trait = null;
    let method;

    if (this.is("IDENTIFIER")) {
      method = this.node("identifier");
      const methodName = this.text();
      this.next();
      method = method(methodName);
    } else {
      method = this.read_namespace_name();

      if (this.token === this.tok.T_DOUBLE_COLON) {
        this.next();
        if (
          this.token === this.tok.T_STRING ||
          (this.version >= 700 && this.is("IDENTIFIER"))
        ) {
          trait = method;
          method = this.node("identifier");
          const methodName = this.text();
          this.next();
          method = method(methodName);
        } else {
          this.expect(this.tok.T_STRING);
        }
      } else {
        // convert identifier as string
        method = method.name;
      }
    }

    // handle trait precedence
    if (this.token === this.tok.T_INSTEADOF) {
      return node(
        "traitprecedence",
        trait,
        method,
        this.next().read_name_list(),
      );
    } else if (this.token === this.tok.T_AS) {
      // handle trait alias
      let flags = null;
      let alias = null;
      if (this.next().is("T_MEMBER_FLAGS")) {
        flags = this.read_member_flags();
      }

      if (
        this.token === this.tok.T_STRING ||
        (this.version >= 700 && this.is("IDENTIFIER"))
      ) {
        alias = this.node("identifier");
        const name = this.text();
        this.next();
        alias = alias(name);
      } else if (flags === null) {
        // no visibility flags and no name => too bad
        this.expect(this.tok.T_STRING);
      }

      return node("traitalias", trait, method, alias, flags);
    }

    // handle errors
    this.expect([this.tok.T_AS, this.tok.T_INSTEADOF]);
    return node("traitalias", trait, method, null, null);
  },
};


/***/ }),

/***/ 1132:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   *  Comments with // or # or / * ... * /
   */
  read_comment() {
    const text = this.text();
    let result = this.ast.prepare(
      text.substring(0, 2) === "/*" ? "commentblock" : "commentline",
      null,
      this,
    );
    const offset = this.lexer.yylloc.first_offset;
    // handle location on comment
    const prev = this.prev;
    this.prev = [
      this.lexer.yylloc.last_line,
      this.lexer.yylloc.last_column,
      this.lexer.offset,
    ];
    this.lex();
    result = result(text);
    result.offset = offset;
    this.prev = prev;
    return result;
  },
  /*
   * Comments with / ** ... * /
   */
  read_doc_comment() {
    let result = this.ast.prepare("commentblock", null, this);
    const offset = this.lexer.yylloc.first_offset;
    const text = this.text();
    const prev = this.prev;
    this.prev = [
      this.lexer.yylloc.last_line,
      this.lexer.yylloc.last_column,
      this.lexer.offset,
    ];
    this.lex();
    result = result(text);
    result.offset = offset;
    this.prev = prev;
    return result;
  },
};


/***/ }),

/***/ 2496:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * reading an enum
   * ```ebnf
   * enum ::= enum_scope? T_ENUM T_STRING (':' NAMESPACE_NAME)? (T_IMPLEMENTS (NAMESPACE_NAME ',')* NAMESPACE_NAME)? '{' ENUM_BODY '}'
   * ```
   */
  read_enum_declaration_statement(attrs) {
    const result = this.node("enum");
    // graceful mode : ignore token & go next
    if (!this.expect(this.tok.T_ENUM)) {
      return null;
    }
    this.next().expect(this.tok.T_STRING);
    let propName = this.node("identifier");
    const name = this.text();
    this.next();
    propName = propName(name);
    const valueType = this.read_enum_value_type();
    const propImplements = this.read_implements_list();
    this.expect("{");
    const body = this.next().read_class_body(false, true);
    const node = result(propName, valueType, propImplements, body);
    if (attrs) node.attrGroups = attrs;
    return node;
  },

  read_enum_value_type() {
    if (this.token === ":") {
      return this.next().read_namespace_name();
    }

    return null;
  },

  read_enum_case(attrs) {
    this.expect(this.tok.T_CASE);
    const result = this.node("enumcase");
    let caseName = this.node("identifier");
    const name = this.next().text();
    this.next();
    caseName = caseName(name);

    const value = this.token === "=" ? this.next().read_expr() : null;
    this.expect(";");

    const node = result(caseName, value);
    if (attrs && attrs.length > 0) node.attrGroups = attrs;
    return node;
  },
};


/***/ }),

/***/ 3702:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  read_expr(expr) {
    const result = this.node();
    if (this.token === "@") {
      if (!expr) {
        expr = this.next().read_expr();
      }
      return result("silent", expr);
    }
    if (!expr) {
      expr = this.read_expr_item();
    }
    // binary operations
    if (this.token === "|") {
      return result("bin", "|", expr, this.next().read_expr());
    }
    if (this.token === "&") {
      return result("bin", "&", expr, this.next().read_expr());
    }
    if (this.token === "^") {
      return result("bin", "^", expr, this.next().read_expr());
    }
    if (this.token === ".") {
      return result("bin", ".", expr, this.next().read_expr());
    }
    if (this.token === "+") {
      return result("bin", "+", expr, this.next().read_expr());
    }
    if (this.token === "-") {
      return result("bin", "-", expr, this.next().read_expr());
    }
    if (this.token === "*") {
      return result("bin", "*", expr, this.next().read_expr());
    }
    if (this.token === "/") {
      return result("bin", "/", expr, this.next().read_expr());
    }
    if (this.token === "%") {
      return result("bin", "%", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_POW) {
      return result("bin", "**", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_SL) {
      return result("bin", "<<", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_SR) {
      return result("bin", ">>", expr, this.next().read_expr());
    }
    // more binary operations (formerly bool)
    if (this.token === this.tok.T_BOOLEAN_OR) {
      return result("bin", "||", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_LOGICAL_OR) {
      return result("bin", "or", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_BOOLEAN_AND) {
      return result("bin", "&&", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_LOGICAL_AND) {
      return result("bin", "and", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_LOGICAL_XOR) {
      return result("bin", "xor", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_IDENTICAL) {
      return result("bin", "===", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_NOT_IDENTICAL) {
      return result("bin", "!==", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_EQUAL) {
      return result("bin", "==", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_NOT_EQUAL) {
      return result("bin", "!=", expr, this.next().read_expr());
    }
    if (this.token === "<") {
      return result("bin", "<", expr, this.next().read_expr());
    }
    if (this.token === ">") {
      return result("bin", ">", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_SMALLER_OR_EQUAL) {
      return result("bin", "<=", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_IS_GREATER_OR_EQUAL) {
      return result("bin", ">=", expr, this.next().read_expr());
    }
    if (this.token === this.tok.T_SPACESHIP) {
      return result("bin", "<=>", expr, this.next().read_expr());
    }

    if (this.token === this.tok.T_INSTANCEOF) {
      expr = result(
        "bin",
        "instanceof",
        expr,
        this.next().read_class_name_reference(),
      );
      if (
        this.token !== ";" &&
        this.token !== this.tok.T_INLINE_HTML &&
        this.token !== this.EOF
      ) {
        expr = this.read_expr(expr);
      }
    }

    if (this.token === this.tok.T_NULLSAFE_OBJECT_OPERATOR) {
      expr = result("nullsafepropertylookup", expr, this.read_what());
      expr = this.recursive_variable_chain_scan(expr, false, true);
    }

    // extra operations :
    // $username = $_GET['user'] ?? 'nobody';
    if (this.token === this.tok.T_COALESCE) {
      return result("bin", "??", expr, this.next().read_expr());
    }
    // extra operations :
    // $a = "Hi" |> strtoupper(...);
    if (this.token === this.tok.T_PIPE) {
      if (this.version < 805) {
        this.raiseError("PHP 8.5+ is required to use pipe operator");
      }
      const right = this.next().read_expr();
      if (right.kind === "arrowfunc" && !right.parenthesizedExpression) {
        this.raiseError(
          "Arrow functions in a pipe chain must be wrapped in parentheses",
        );
      }
      return result("bin", "|>", expr, right);
    }

    // extra operations :
    // $username = $_GET['user'] ? true : false;
    if (this.token === "?") {
      let trueArg = null;
      if (this.next().token !== ":") {
        trueArg = this.read_expr();
      }
      this.expect(":") && this.next();
      return result("retif", expr, trueArg, this.read_expr());
    } else {
      // see #193
      result.destroy(expr);
    }

    return expr;
  },

  /*
   * Reads a cast expression
   */
  read_expr_cast(type) {
    return this.node("cast")(type, this.text(), this.next().read_expr());
  },

  /*
   * Read a isset variable
   */
  read_isset_variable() {
    return this.read_expr();
  },

  /*
   * Reads isset variables
   */
  read_isset_variables() {
    return this.read_function_list(this.read_isset_variable, ",");
  },

  /*
   * Reads internal PHP functions
   */
  read_internal_functions_in_yacc() {
    let result = null;
    switch (this.token) {
      case this.tok.T_ISSET:
        {
          result = this.node("isset");
          if (this.next().expect("(")) {
            this.next();
          }
          const variables = this.read_isset_variables();
          if (this.expect(")")) {
            this.next();
          }
          result = result(variables);
        }
        break;
      case this.tok.T_EMPTY:
        {
          result = this.node("empty");
          if (this.next().expect("(")) {
            this.next();
          }
          const expression = this.read_expr();
          if (this.expect(")")) {
            this.next();
          }
          result = result(expression);
        }
        break;
      case this.tok.T_INCLUDE:
        result = this.node("include")(false, false, this.next().read_expr());
        break;
      case this.tok.T_INCLUDE_ONCE:
        result = this.node("include")(true, false, this.next().read_expr());
        break;
      case this.tok.T_EVAL:
        {
          result = this.node("eval");
          if (this.next().expect("(")) {
            this.next();
          }
          const expr = this.read_expr();
          if (this.expect(")")) {
            this.next();
          }
          result = result(expr);
        }
        break;
      case this.tok.T_REQUIRE:
        result = this.node("include")(false, true, this.next().read_expr());
        break;
      case this.tok.T_REQUIRE_ONCE:
        result = this.node("include")(true, true, this.next().read_expr());
        break;
    }

    return result;
  },

  /*
   * Reads optional expression
   */
  read_optional_expr(stopToken) {
    if (this.token !== stopToken) {
      return this.read_expr();
    }

    return null;
  },

  /*
   * Reads exit expression
   */
  read_exit_expr() {
    let expression = null;

    if (this.token === "(") {
      this.next();
      expression = this.read_optional_expr(")");
      this.expect(")") && this.next();
    }

    return expression;
  },

  /*
   * ```ebnf
   * Reads an expression
   *  expr ::= @todo
   * ```
   */
  read_expr_item() {
    let result,
      expr,
      attrs = [];
    if (this.token === "+") {
      return this.node("unary")("+", this.next().read_expr());
    }
    if (this.token === "-") {
      return this.node("unary")("-", this.next().read_expr());
    }
    if (this.token === "!") {
      return this.node("unary")("!", this.next().read_expr());
    }
    if (this.token === "~") {
      return this.node("unary")("~", this.next().read_expr());
    }

    if (this.token === "(") {
      expr = this.next().read_expr();
      expr.parenthesizedExpression = true;
      this.expect(")") && this.next();
      return this.handleDereferencable(expr);
    }

    if (this.token === "`") {
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1048
      return this.read_encapsed_string("`");
    }

    if (this.token === this.tok.T_LIST) {
      let assign = null;
      const isInner = this.innerList;
      result = this.node("list");
      if (!isInner) {
        assign = this.node("assign");
      }
      if (this.next().expect("(")) {
        this.next();
      }

      if (!this.innerList) this.innerList = true;

      // reads inner items
      const assignList = this.read_array_pair_list(false);
      if (this.expect(")")) {
        this.next();
      }

      // check if contains at least one assignment statement
      let hasItem = false;
      for (let i = 0; i < assignList.length; i++) {
        if (assignList[i] !== null && assignList[i].kind !== "noop") {
          hasItem = true;
          break;
        }
      }
      if (!hasItem) {
        /* istanbul ignore next */
        this.raiseError(
          "Fatal Error :  Cannot use empty list on line " +
            this.lexer.yylloc.first_line,
        );
      }

      // handles the node resolution
      if (!isInner) {
        this.innerList = false;
        if (this.expect("=")) {
          return assign(
            result(assignList, false),
            this.next().read_expr(),
            "=",
          );
        } else {
          // error fallback : list($a, $b);
          /* istanbul ignore next */
          return result(assignList, false);
        }
      } else {
        return result(assignList, false);
      }
    }

    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }

    if (this.token === this.tok.T_CLONE) {
      const node = this.node("clone");
      this.next();
      if (this.version >= 805 && this.token === "(") {
        this.next();
        let what = this.read_variable(false, false);
        what = this.handleDereferencable(what);
        let properties = null;
        if (this.token === ",") {
          properties = this.next().read_expr();
        }
        this.expect(")") && this.next();
        return node(what, properties);
      }
      let what = this.read_variable(false, false);
      what = this.handleDereferencable(what);
      return node(what, null);
    }

    switch (this.token) {
      case this.tok.T_INC:
        return this.node("pre")("+", this.next().read_variable(false, false));

      case this.tok.T_DEC:
        return this.node("pre")("-", this.next().read_variable(false, false));

      case this.tok.T_NEW:
        expr = this.read_new_expr();
        if (this.token === this.tok.T_OBJECT_OPERATOR && this.version < 804) {
          this.raiseError(
            "New without parenthesis is not allowed before PHP 8.4",
          );
        }
        return this.handleDereferencable(expr);

      case this.tok.T_ISSET:
      case this.tok.T_EMPTY:
      case this.tok.T_INCLUDE:
      case this.tok.T_INCLUDE_ONCE:
      case this.tok.T_EVAL:
      case this.tok.T_REQUIRE:
      case this.tok.T_REQUIRE_ONCE:
        return this.read_internal_functions_in_yacc();

      case this.tok.T_MATCH:
        return this.read_match_expression();
      case this.tok.T_INT_CAST:
        return this.read_expr_cast("int");

      case this.tok.T_DOUBLE_CAST:
        return this.read_expr_cast("float");

      case this.tok.T_STRING_CAST:
        return this.read_expr_cast(
          this.text().indexOf("binary") !== -1 ? "binary" : "string",
        );

      case this.tok.T_ARRAY_CAST:
        return this.read_expr_cast("array");

      case this.tok.T_OBJECT_CAST:
        return this.read_expr_cast("object");

      case this.tok.T_BOOL_CAST:
        return this.read_expr_cast("bool");

      case this.tok.T_UNSET_CAST:
        return this.read_expr_cast("unset");

      case this.tok.T_THROW: {
        if (this.version < 800) {
          this.raiseError("PHP 8+ is required to use throw as an expression");
        }
        const result = this.node("throw");
        const expr = this.next().read_expr();
        return result(expr);
      }
      case this.tok.T_EXIT: {
        const useDie = this.lexer.yytext.toLowerCase() === "die";
        result = this.node("exit");
        this.next();
        const expression = this.read_exit_expr();
        return result(expression, useDie);
      }

      case this.tok.T_PRINT:
        return this.node("print")(this.next().read_expr());

      // T_YIELD (expr (T_DOUBLE_ARROW expr)?)?
      case this.tok.T_YIELD: {
        let value = null;
        let key = null;
        result = this.node("yield");
        if (this.next().is("EXPR")) {
          // reads the yield return value
          value = this.read_expr();
          if (this.token === this.tok.T_DOUBLE_ARROW) {
            // reads the yield returned key
            key = value;
            value = this.next().read_expr();
          }
        }
        return result(value, key);
      }

      // T_YIELD_FROM expr
      case this.tok.T_YIELD_FROM:
        result = this.node("yieldfrom");
        expr = this.next().read_expr();
        return result(expr);

      case this.tok.T_FN:
      case this.tok.T_FUNCTION:
        return this.read_inline_function(undefined, attrs);

      case this.tok.T_STATIC: {
        const backup = [this.token, this.lexer.getState()];
        this.next();
        if (
          this.token === this.tok.T_FUNCTION ||
          (this.version >= 704 && this.token === this.tok.T_FN)
        ) {
          // handles static function
          return this.read_inline_function([0, 1, 0], attrs);
        } else {
          // rollback
          this.lexer.tokens.push(backup);
          this.next();
        }
      }
    }

    // SCALAR | VARIABLE
    if (this.is("VARIABLE")) {
      result = this.node();
      expr = this.read_variable(false, false);

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L877
      // should accept only a variable
      const isConst =
        expr.kind === "identifier" ||
        (expr.kind === "staticlookup" && expr.offset.kind === "identifier");

      // VARIABLES SPECIFIC OPERATIONS
      switch (this.token) {
        case "=": {
          if (isConst) this.error("VARIABLE");
          if (this.next().token == "&") {
            return this.read_assignref(result, expr);
          }
          return result("assign", expr, this.read_expr(), "=");
        }

        // operations :
        case this.tok.T_PLUS_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "+=");

        case this.tok.T_MINUS_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "-=");

        case this.tok.T_MUL_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "*=");

        case this.tok.T_POW_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "**=");

        case this.tok.T_DIV_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "/=");

        case this.tok.T_CONCAT_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), ".=");

        case this.tok.T_MOD_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "%=");

        case this.tok.T_AND_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "&=");

        case this.tok.T_OR_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "|=");

        case this.tok.T_XOR_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "^=");

        case this.tok.T_SL_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "<<=");

        case this.tok.T_SR_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), ">>=");

        case this.tok.T_COALESCE_EQUAL:
          if (isConst) this.error("VARIABLE");
          return result("assign", expr, this.next().read_expr(), "??=");

        case this.tok.T_INC:
          if (isConst) this.error("VARIABLE");
          this.next();
          return result("post", "+", expr);
        case this.tok.T_DEC:
          if (isConst) this.error("VARIABLE");
          this.next();
          return result("post", "-", expr);
        default:
          // see #193
          result.destroy(expr);
      }
    } else if (this.is("SCALAR")) {
      result = this.node();
      expr = this.read_scalar();
      if (expr.kind === "array" && expr.shortForm && this.token === "=") {
        // list assign
        const list = this.convertToList(expr);
        if (expr.loc) list.loc = expr.loc;
        const right = this.next().read_expr();
        return result("assign", list, right, "=");
      } else {
        // see #189 - swap docs on nodes
        result.destroy(expr);
      }
      // classic array
      return this.handleDereferencable(expr);
    } else {
      this.error("EXPR");
      this.next();
    }

    // returns variable | scalar
    return expr;
  },

  /*
   * Recursively convert nested array to nested list.
   */
  convertToList(array) {
    const convertedItems = array.items.map((entry) => {
      if (
        entry.value &&
        entry.value.kind === "array" &&
        entry.value.shortForm
      ) {
        entry.value = this.convertToList(entry.value);
      }
      return entry;
    });
    const node = this.node("list")(convertedItems, true);
    if (array.loc) node.loc = array.loc;
    if (array.leadingComments) node.leadingComments = array.leadingComments;
    if (array.trailingComments) node.trailingComments = array.trailingComments;
    return node;
  },

  /*
   * Reads assignment
   * @param {*} left
   */
  read_assignref(result, left) {
    this.next();
    let right;
    if (this.token === this.tok.T_NEW) {
      if (this.version >= 700) {
        this.error();
      }
      right = this.read_new_expr();
    } else if (this.token === "(") {
      right = this.next().read_expr();
      this.expect(")") && this.next();
      right = this.recursive_variable_chain_scan(right, false, false);
    } else {
      right = this.read_variable(false, false);
    }

    return result("assignref", left, right);
  },

  /*
   *
   * inline_function:
   * 		function returns_ref backup_doc_comment '(' parameter_list ')' lexical_vars return_type
   * 		backup_fn_flags '{' inner_statement_list '}' backup_fn_flags
   * 			{ $$ = zend_ast_create_decl(ZEND_AST_CLOSURE, $2 | $13, $1, $3,
   * 				  zend_string_init("{closure}", sizeof("{closure}") - 1, 0),
   * 				  $5, $7, $11, $8); CG(extra_fn_flags) = $9; }
   * 	|	fn returns_ref '(' parameter_list ')' return_type backup_doc_comment T_DOUBLE_ARROW backup_fn_flags backup_lex_pos expr backup_fn_flags
   * 			{ $$ = zend_ast_create_decl(ZEND_AST_ARROW_FUNC, $2 | $12, $1, $7,
   * 				  zend_string_init("{closure}", sizeof("{closure}") - 1, 0), $4, NULL,
   * 				  zend_ast_create(ZEND_AST_RETURN, $11), $6);
   * 				  ((zend_ast_decl *) $$)->lex_pos = $10;
   * 				  CG(extra_fn_flags) = $9; }   *
   */
  read_inline_function(flags, attrs) {
    if (this.token === this.tok.T_FUNCTION) {
      const result = this.read_function(true, flags, attrs);
      result.attrGroups = attrs;
      return result;
    }
    // introduced in PHP 7.4
    if (this.version < 704) {
      this.raiseError("Arrow Functions are not allowed");
    }
    // as an arrowfunc
    const node = this.node("arrowfunc");
    // eat T_FN
    if (this.expect(this.tok.T_FN)) this.next();
    // check the &
    const isRef = this.is_reference();
    // ...
    if (this.expect("(")) this.next();
    const params = this.read_parameter_list();
    if (this.expect(")")) this.next();
    let nullable = false;
    let returnType = null;
    if (this.token === ":") {
      if (this.next().token === "?") {
        nullable = true;
        this.next();
      }
      returnType = this.read_types();
    }
    if (this.expect(this.tok.T_DOUBLE_ARROW)) this.next();
    const body = this.read_expr();
    const result = node(
      params,
      isRef,
      body,
      returnType,
      nullable,
      flags ? true : false,
    );
    result.attrGroups = attrs;
    return result;
  },

  read_match_expression() {
    const node = this.node("match");
    this.expect(this.tok.T_MATCH) && this.next();
    if (this.version < 800) {
      this.raiseError("Match statements are not allowed before PHP 8");
    }
    if (this.expect("(")) this.next();
    const cond = this.read_expr();
    if (this.expect(")")) this.next();
    if (this.expect("{")) this.next();
    const arms = this.read_match_arms();
    if (this.expect("}")) this.next();
    return node(cond, arms);
  },

  read_match_arms() {
    return this.read_list(() => this.read_match_arm(), ",", true);
  },

  read_match_arm() {
    if (this.token === "}") {
      return;
    }
    return this.node("matcharm")(this.read_match_arm_conds(), this.read_expr());
  },

  read_match_arm_conds() {
    let conds = [];
    if (this.token === this.tok.T_DEFAULT) {
      conds = null;
      this.next();
    } else {
      conds.push(this.read_expr());
      while (this.token === ",") {
        this.next();
        if (this.token === this.tok.T_DOUBLE_ARROW) {
          this.next();
          return conds;
        }
        conds.push(this.read_expr());
      }
    }
    if (this.expect(this.tok.T_DOUBLE_ARROW)) {
      this.next();
    }
    return conds;
  },

  read_attribute() {
    const node = this.node("attribute");
    const name = this.text();
    let args = [];
    this.next();
    if (this.token === "(") {
      args = this.read_argument_list();
    }
    return node(name, args);
  },
  read_attr_list() {
    const list = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      do {
        const node = this.node("attrgroup");
        this.next();
        const attrs = [this.read_attribute()];
        while (this.token === ",") {
          this.next();
          if (this.token !== "]") attrs.push(this.read_attribute());
        }
        this.expect("]");
        this.next();
        list.push(node(attrs));
      } while (this.token === this.tok.T_ATTRIBUTE);
    }
    return list;
  },

  /*
   * ```ebnf
   *    new_expr ::= T_NEW (namespace_name function_argument_list) | (T_CLASS ... class declaration)
   * ```
   * https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L850
   */
  read_new_expr() {
    const result = this.node("new");
    this.expect(this.tok.T_NEW) && this.next();
    let args = [];
    if (this.token === "(") {
      this.next();
      const newExp = this.read_expr();
      this.expect(")");
      this.next();
      if (this.token === "(") {
        args = this.read_argument_list();
      }
      return result(newExp, args);
    }
    const attrs = this.read_attr_list();
    const isReadonly = this.token === this.tok.T_READ_ONLY;
    if (isReadonly) {
      if (this.version < 803) {
        this.raiseError(
          "Anonymous readonly classes are not allowed before PHP 8.3",
        );
      }
      this.next();
    }
    if (this.token === this.tok.T_CLASS) {
      const what = this.node("class");
      // Annonymous class declaration
      if (this.next().token === "(") {
        args = this.read_argument_list();
      }
      const propExtends = this.read_extends_from();
      const propImplements = this.read_implements_list();
      let body = null;
      if (this.expect("{")) {
        body = this.next().read_class_body(true, false);
      }
      const whatNode = what(null, propExtends, propImplements, body, [
        0,
        0,
        0,
        isReadonly ? 1 : 0,
      ]);
      whatNode.attrGroups = attrs;
      return result(whatNode, args);
    }
    // Already existing class
    let name = this.read_new_class_name();
    while (this.token === "[") {
      const offsetNode = this.node("offsetlookup");
      const offset = this.next().read_encaps_var_offset();
      this.expect("]") && this.next();
      name = offsetNode(name, offset);
    }
    if (this.token === "(") {
      args = this.read_argument_list();
    }
    return result(name, args);
  },
  /*
   * Reads a class name
   * ```ebnf
   * read_new_class_name ::= namespace_name | variable
   * ```
   */
  read_new_class_name() {
    if (
      this.token === this.tok.T_NS_SEPARATOR ||
      this.token === this.tok.T_NAME_RELATIVE ||
      this.token === this.tok.T_NAME_QUALIFIED ||
      this.token === this.tok.T_NAME_FULLY_QUALIFIED ||
      this.token === this.tok.T_STRING ||
      this.token === this.tok.T_NAMESPACE
    ) {
      let result = this.read_namespace_name(true);
      if (this.token === this.tok.T_DOUBLE_COLON) {
        result = this.read_static_getter(result);
        return this.recursive_variable_chain_scan(result, true, false);
      }
      return result;
    } else if (this.is("VARIABLE")) {
      return this.read_variable(true, false);
    } else {
      this.expect([this.tok.T_STRING, "VARIABLE"]);
    }
  },
  handleDereferencable(expr) {
    while (this.token !== this.EOF) {
      if (
        this.token === this.tok.T_OBJECT_OPERATOR ||
        this.token === this.tok.T_DOUBLE_COLON ||
        this.token === this.tok.T_NULLSAFE_OBJECT_OPERATOR
      ) {
        expr = this.recursive_variable_chain_scan(expr, false, false, true);
      } else if (this.token === this.tok.T_CURLY_OPEN || this.token === "[") {
        expr = this.read_dereferencable(expr);
      } else if (this.token === "(") {
        // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1118
        expr = this.node("call")(expr, this.read_argument_list());
      } else {
        return expr;
      }
    }
    return expr;
  },
};


/***/ }),

/***/ 1001:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * checks if current token is a reference keyword
   */
  is_reference() {
    if (this.token === "&") {
      this.next();
      return true;
    }
    return false;
  },
  /*
   * checks if current token is a variadic keyword
   */
  is_variadic() {
    if (this.token === this.tok.T_ELLIPSIS) {
      this.next();
      return true;
    }
    return false;
  },
  /*
   * reading a function
   * ```ebnf
   * function ::= function_declaration code_block
   * ```
   */
  read_function(closure, flag, attrs, locStart) {
    const result = this.read_function_declaration(
      closure ? 1 : flag ? 2 : 0,
      flag && flag[1] === 1,
      attrs || [],
      locStart,
    );
    if (flag && flag[2] == 1) {
      // abstract function :
      result.parseFlags(flag);
      if (this.expect(";")) {
        this.next();
      }
    } else {
      if (this.expect("{")) {
        result.body = this.read_code_block(false);
        if (result.loc && result.body.loc) {
          result.loc.end = result.body.loc.end;
        }
      }
      if (!closure && flag) {
        result.parseFlags(flag);
      }
    }
    return result;
  },
  /*
   * reads a function declaration (without his body)
   * ```ebnf
   * function_declaration ::= T_FUNCTION '&'?  T_STRING '(' parameter_list ')'
   * ```
   */
  read_function_declaration(type, isStatic, attrs, locStart) {
    let nodeName = "function";
    if (type === 1) {
      nodeName = "closure";
    } else if (type === 2) {
      nodeName = "method";
    }
    const result = this.node(nodeName);

    if (this.expect(this.tok.T_FUNCTION)) {
      this.next();
    }
    const isRef = this.is_reference();
    let name = false,
      use = [],
      returnType = null,
      nullable = false;
    if (type !== 1) {
      const nameNode = this.node("identifier");
      if (type === 2) {
        if (this.version >= 700) {
          if (this.token === this.tok.T_STRING || this.is("IDENTIFIER")) {
            name = this.text();
            this.next();
          } else if (this.version < 704) {
            this.error("IDENTIFIER");
          }
        } else if (this.token === this.tok.T_STRING) {
          name = this.text();
          this.next();
        } else {
          this.error("IDENTIFIER");
        }
      } else {
        if (this.version >= 700) {
          if (this.token === this.tok.T_STRING) {
            name = this.text();
            this.next();
          } else if (this.version >= 704) {
            if (!this.expect("(")) {
              this.next();
            }
          } else {
            this.error(this.tok.T_STRING);
            this.next();
          }
        } else {
          if (this.expect(this.tok.T_STRING)) {
            name = this.text();
          }
          this.next();
        }
      }
      name = nameNode(name);
    }
    if (this.expect("(")) this.next();
    const params = this.read_parameter_list(name.name === "__construct");
    if (this.expect(")")) this.next();
    if (type === 1) {
      use = this.read_lexical_vars();
    }
    if (this.token === ":") {
      if (this.next().token === "?") {
        nullable = true;
        this.next();
      }
      returnType = this.read_types();
    }
    const apply_attrgroup_location = (node) => {
      node.attrGroups = attrs || [];

      if (locStart && node.loc) {
        node.loc.start = locStart;
        if (node.loc.source) {
          node.loc.source = this.lexer._input.substr(
            node.loc.start.offset,
            node.loc.end.offset - node.loc.start.offset,
          );
        }
      }
      return node;
    };

    if (type === 1) {
      // closure
      return apply_attrgroup_location(
        result(params, isRef, use, returnType, nullable, isStatic),
      );
    }
    return apply_attrgroup_location(
      result(name, params, isRef, returnType, nullable),
    );
  },

  read_lexical_vars() {
    let result = [];

    if (this.token === this.tok.T_USE) {
      this.next();
      this.expect("(") && this.next();
      result = this.read_lexical_var_list();
      this.expect(")") && this.next();
    }

    return result;
  },

  read_list_with_dangling_comma(item) {
    const result = [];

    while (this.token != this.EOF) {
      result.push(item());
      if (this.token == ",") {
        this.next();
        if (this.version >= 800 && this.token === ")") {
          return result;
        }
      } else if (this.token == ")") {
        break;
      } else {
        this.error([",", ")"]);
        break;
      }
    }
    return result;
  },

  read_lexical_var_list() {
    return this.read_list_with_dangling_comma(this.read_lexical_var.bind(this));
  },

  /*
   * ```ebnf
   * lexical_var ::= '&'? T_VARIABLE
   * ```
   */
  read_lexical_var() {
    if (this.token === "&") {
      return this.read_byref(this.read_lexical_var.bind(this));
    }
    const result = this.node("variable");
    this.expect(this.tok.T_VARIABLE);
    const name = this.text().substring(1);
    this.next();
    return result(name, false);
  },
  /*
   * reads a list of parameters
   * ```ebnf
   *  parameter_list ::= (parameter ',')* parameter?
   * ```
   */
  read_parameter_list(is_class_constructor) {
    if (this.token !== ")") {
      let wasVariadic = false;

      return this.read_list_with_dangling_comma(
        function () {
          const parameter = this.read_parameter(is_class_constructor);
          if (parameter) {
            // variadic parameters can only be defined at the end of the parameter list
            if (wasVariadic) {
              this.raiseError(
                "Unexpected parameter after a variadic parameter",
              );
            }
            if (parameter.variadic) {
              wasVariadic = true;
            }
          }
          return parameter;
        }.bind(this),
        ",",
      );
    }

    return [];
  },
  /*
   * ```ebnf
   *  parameter ::= type? '&'? T_ELLIPSIS? T_VARIABLE ('=' expr)?
   * ```
   * @see https://github.com/php/php-src/blob/493524454d66adde84e00d249d607ecd540de99f/Zend/zend_language_parser.y#L640
   */
  read_parameter(is_class_constructor) {
    const node = this.node("parameter");
    let parameterName = null;
    let value = null;
    let nullable = false;
    let readonly = false;
    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) attrs = this.read_attr_list();

    if (this.version >= 801 && this.token === this.tok.T_READ_ONLY) {
      if (is_class_constructor) {
        this.next();
        readonly = true;
      } else {
        this.raiseError(
          "readonly properties can be used only on class constructor",
        );
      }
    }

    const [flags, flagsSet] = this.read_promoted();

    if (
      !readonly &&
      this.version >= 801 &&
      this.token === this.tok.T_READ_ONLY
    ) {
      if (is_class_constructor) {
        this.next();
        readonly = true;
      } else {
        this.raiseError(
          "readonly properties can be used only on class constructor",
        );
      }
    }

    if (this.token === "?") {
      this.next();
      nullable = true;
    }
    const types = this.read_types();
    if (nullable && !types) {
      this.raiseError(
        "Expecting a type definition combined with nullable operator",
      );
    }
    const isRef = this.is_reference();
    const isVariadic = this.is_variadic();
    if (this.expect(this.tok.T_VARIABLE)) {
      parameterName = this.node("identifier");
      const name = this.text().substring(1);
      this.next();
      parameterName = parameterName(name);
    }
    if (this.token == "=") {
      value = this.next().read_expr();
    }
    let hooks = [];
    if (this.version >= 804 && flags && this.token === "{") {
      hooks = this.read_property_hooks();
    }
    const result = node(
      parameterName,
      types,
      value,
      isRef,
      isVariadic,
      readonly,
      nullable,
      flags,
      hooks,
      flagsSet,
    );
    if (attrs) result.attrGroups = attrs;
    return result;
  },
  read_types() {
    const MODE_UNSET = "unset";
    const MODE_UNION = "union";
    const MODE_INTERSECTION = "intersection";

    const types = [];
    let mode = MODE_UNSET;
    const node = this.node();
    const type = this.read_type();
    if (!type) {
      node.destroy();
      return null;
    }

    // we have matched a single type
    types.push(type);

    // is the current token a:
    // - | for union type
    // - & for intersection type (> php 8.1)
    while (this.token === "|" || (this.version >= 801 && this.token === "&")) {
      const nextToken = this.peek();

      if (
        nextToken === this.tok.T_ELLIPSIS ||
        nextToken === this.tok.T_VARIABLE
      ) {
        // the next token is part of the variable (or the variable itself),
        // we're not gonna match anymore types
        break;
      }

      if (mode === MODE_UNSET) {
        // are we in union or intersection "mode"
        mode = this.token === "|" ? MODE_UNION : MODE_INTERSECTION;
      } else {
        // it is not possible to mix "modes"
        if (
          (mode === MODE_UNION && this.token !== "|") ||
          (mode === MODE_INTERSECTION && this.token !== "&")
        ) {
          this.raiseError(
            'Unexpect token "' + this.token + '", "|" and "&" can not be mixed',
          );
        }
      }

      this.next();
      types.push(this.read_type());
    }
    if (types.length === 1) {
      node.destroy();
      return types[0];
    } else {
      return mode === MODE_INTERSECTION
        ? node("intersectiontype", types)
        : node("uniontype", types);
    }
  },
  read_promoted() {
    const MODIFIER_PUBLIC = 1;
    const MODIFIER_PROTECTED = 2;
    const MODIFIER_PRIVATE = 4;

    let firstModifier;
    if (this.token === this.tok.T_PUBLIC) {
      this.next();
      firstModifier = MODIFIER_PUBLIC;
    } else if (this.token === this.tok.T_PROTECTED) {
      this.next();
      firstModifier = MODIFIER_PROTECTED;
    } else if (this.token === this.tok.T_PRIVATE) {
      this.next();
      firstModifier = MODIFIER_PRIVATE;
    } else {
      return [0, 0];
    }

    // PHP 8.4+ asymmetric visibility
    if (this.version >= 804) {
      if (this.token === "(") {
        // shorthand: visibility(set) — firstModifier is the set modifier, read visibility is implicit
        this.next(); // consume '('
        if (this.token !== this.tok.T_STRING || this.text() !== "set") {
          this.error("set");
        } else {
          this.next(); // consume 'set'
        }
        if (this.expect(")")) {
          this.next(); // consume ')'
        }
        return [0, firstModifier]; // no explicit read visibility, set = firstModifier
      }

      // Check for explicit form: readVisibility setVisibility(set)
      let setModifier = 0;
      if (this.token === this.tok.T_PUBLIC) {
        this.next();
        setModifier = MODIFIER_PUBLIC;
      } else if (this.token === this.tok.T_PROTECTED) {
        this.next();
        setModifier = MODIFIER_PROTECTED;
      } else if (this.token === this.tok.T_PRIVATE) {
        this.next();
        setModifier = MODIFIER_PRIVATE;
      }

      if (setModifier > 0) {
        if (this.expect("(")) {
          this.next(); // consume '('
        }
        if (this.token !== this.tok.T_STRING || this.text() !== "set") {
          this.error("set");
        } else {
          this.next(); // consume 'set'
        }
        if (this.expect(")")) {
          this.next(); // consume ')'
        }
        return [firstModifier, setModifier];
      }
    }

    return [firstModifier, 0];
  },
  /*
   * Reads a list of arguments
   * ```ebnf
   *  function_argument_list ::= '(' (argument_list (',' argument_list)*)? ')'
   * ```
   */
  read_argument_list() {
    let result = [];
    this.expect("(") && this.next();
    if (
      this.version >= 801 &&
      this.token === this.tok.T_ELLIPSIS &&
      this.peek() === ")"
    ) {
      const variadicNode = this.node("variadicplaceholder");
      this.next();
      result.push(variadicNode());
    } else if (this.token !== ")") {
      result = this.read_non_empty_argument_list();
    }
    this.expect(")") && this.next();
    return result;
  },
  /*
   * Reads non empty argument list
   */
  read_non_empty_argument_list() {
    let wasVariadic = false;

    return this.read_function_list(
      function () {
        const argument = this.read_argument();
        if (argument) {
          const isVariadic = argument.kind === "variadic";
          // variadic arguments can only be followed by other variadic arguments
          if (wasVariadic && !isVariadic) {
            this.raiseError(
              "Unexpected non-variadic argument after a variadic argument",
            );
          }
          if (isVariadic) {
            wasVariadic = true;
          }
        }
        return argument;
      }.bind(this),
      ",",
    );
  },
  /*
   * ```ebnf
   *    argument_list ::= T_STRING ':' expr | T_ELLIPSIS? expr
   * ```
   */
  read_argument() {
    if (this.token === this.tok.T_ELLIPSIS) {
      return this.node("variadic")(this.next().read_expr());
    }
    if (
      this.token === this.tok.T_STRING ||
      Object.values(this.lexer.keywords).includes(this.token)
    ) {
      const nextToken = this.peek();
      if (nextToken === ":") {
        if (this.version < 800) {
          this.raiseError("PHP 8+ is required to use named arguments");
        }
        return this.node("namedargument")(
          this.text(),
          this.next().next().read_expr(),
        );
      }
    }
    return this.read_expr();
  },
  /*
   * read type hinting
   * ```ebnf
   *  type ::= T_ARRAY | T_CALLABLE | namespace_name
   * ```
   */
  read_type() {
    const result = this.node();
    if (this.token === this.tok.T_ARRAY || this.token === this.tok.T_CALLABLE) {
      const type = this.text();
      this.next();
      return result("typereference", type.toLowerCase(), type);
    } else if (
      this.token === this.tok.T_NAME_RELATIVE ||
      this.token === this.tok.T_NAME_QUALIFIED ||
      this.token === this.tok.T_NAME_FULLY_QUALIFIED ||
      this.token === this.tok.T_STRING ||
      this.token === this.tok.T_STATIC
    ) {
      const type = this.text();
      const backup = [this.token, this.lexer.getState()];
      this.next();
      if (
        this.token !== this.tok.T_NS_SEPARATOR &&
        this.ast.typereference.types.indexOf(type.toLowerCase()) > -1
      ) {
        return result("typereference", type.toLowerCase(), type);
      } else {
        // rollback a classic namespace
        this.lexer.tokens.push(backup);
        this.next();
        // fix : destroy not consumed node (release comments)
        result.destroy();
        return this.read_namespace_name();
      }
    } else if (this.version >= 802 && this.token === "(") {
      // DNF type (PHP 8.2+): parenthesized intersection type, e.g. (A&B)|null
      this.next(); // consume (
      const innerTypes = [];
      innerTypes.push(this.read_type());
      while (this.token === "&") {
        const nextToken = this.peek();
        if (
          nextToken === this.tok.T_ELLIPSIS ||
          nextToken === this.tok.T_VARIABLE
        ) {
          break;
        }
        this.next();
        innerTypes.push(this.read_type());
      }
      this.expect(")") && this.next(); // consume )
      return result("intersectiontype", innerTypes);
    }
    // fix : destroy not consumed node (release comments)
    result.destroy();
    return null;
  },
};


/***/ }),

/***/ 582:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads an IF statement
   *
   * ```ebnf
   *  if ::= T_IF '(' expr ')' ':' ...
   * ```
   */
  read_if() {
    const result = this.node("if");
    const test = this.next().read_if_expr();
    let body;
    let alternate = null;
    let shortForm = false;

    if (this.token === ":") {
      shortForm = true;
      body = this.node("block");
      this.next();
      const items = [];
      while (this.token !== this.EOF && this.token !== this.tok.T_ENDIF) {
        if (this.token === this.tok.T_ELSEIF) {
          alternate = this.read_elseif_short();
          break;
        } else if (this.token === this.tok.T_ELSE) {
          alternate = this.read_else_short();
          break;
        }
        items.push(this.read_inner_statement());
      }
      if (
        items.length === 0 &&
        this.extractDoc &&
        this._docs.length > this._docIndex
      ) {
        items.push(this.node("noop")());
      }
      body = body(null, items);
      this.expect(this.tok.T_ENDIF) && this.next();
      this.expectEndOfStatement();
    } else {
      body = this.read_statement();
      if (this.token === this.tok.T_ELSEIF) {
        alternate = this.read_if();
      } else if (this.token === this.tok.T_ELSE) {
        alternate = this.next().read_statement();
      }
    }
    return result(test, body, alternate, shortForm);
  },
  /*
   * reads an if expression : '(' expr ')'
   */
  read_if_expr() {
    this.expect("(") && this.next();
    const result = this.read_expr();
    this.expect(")") && this.next();
    return result;
  },
  /*
   * reads an elseif (expr): statements
   */
  read_elseif_short() {
    let alternate = null;
    const result = this.node("if");
    const test = this.next().read_if_expr();
    const body = this.node("block");
    if (this.expect(":")) this.next();
    const items = [];
    while (this.token != this.EOF && this.token !== this.tok.T_ENDIF) {
      if (this.token === this.tok.T_ELSEIF) {
        alternate = this.read_elseif_short();
        break;
      } else if (this.token === this.tok.T_ELSE) {
        alternate = this.read_else_short();
        break;
      }
      items.push(this.read_inner_statement());
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    return result(test, body(null, items), alternate, true);
  },
  /*
   *
   */
  read_else_short() {
    this.next();
    const body = this.node("block");
    if (this.expect(":")) this.next();
    const items = [];
    while (this.token != this.EOF && this.token !== this.tok.T_ENDIF) {
      items.push(this.read_inner_statement());
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    return body(null, items);
  },
};


/***/ }),

/***/ 5082:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a while statement
   * ```ebnf
   * while ::= T_WHILE (statement | ':' inner_statement_list T_ENDWHILE ';')
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L587
   * @return {While}
   */
  read_while() {
    const result = this.node("while");
    this.expect(this.tok.T_WHILE) && this.next();
    let body;
    let shortForm = false;
    if (this.expect("(")) this.next();
    const test = this.read_expr();
    if (this.expect(")")) this.next();
    if (this.token === ":") {
      shortForm = true;
      body = this.read_short_form(this.tok.T_ENDWHILE);
    } else {
      body = this.read_statement();
    }
    return result(test, body, shortForm);
  },
  /*
   * Reads a do / while loop
   * ```ebnf
   * do ::= T_DO statement T_WHILE '(' expr ')' ';'
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L423
   * @return {Do}
   */
  read_do() {
    const result = this.node("do");
    this.expect(this.tok.T_DO) && this.next();
    let test = null;
    const body = this.read_statement();
    if (this.expect(this.tok.T_WHILE)) {
      if (this.next().expect("(")) this.next();
      test = this.read_expr();
      if (this.expect(")")) this.next();
      if (this.expect(";")) this.next();
    }
    return result(test, body);
  },
  /*
   * Read a for incremental loop
   * ```ebnf
   * for ::= T_FOR '(' for_exprs ';' for_exprs ';' for_exprs ')' for_statement
   * for_statement ::= statement | ':' inner_statement_list T_ENDFOR ';'
   * for_exprs ::= expr? (',' expr)*
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L425
   * @return {For}
   */
  read_for() {
    const result = this.node("for");
    this.expect(this.tok.T_FOR) && this.next();
    let init = [];
    let test = [];
    let increment = [];
    let body;
    let shortForm = false;
    if (this.expect("(")) this.next();
    if (this.token !== ";") {
      init = this.read_list(this.read_expr, ",");
      if (this.expect(";")) this.next();
    } else {
      this.next();
    }
    if (this.token !== ";") {
      test = this.read_list(this.read_expr, ",");
      if (this.expect(";")) this.next();
    } else {
      this.next();
    }
    if (this.token !== ")") {
      increment = this.read_list(this.read_expr, ",");
      if (this.expect(")")) this.next();
    } else {
      this.next();
    }
    if (this.token === ":") {
      shortForm = true;
      body = this.read_short_form(this.tok.T_ENDFOR);
    } else {
      body = this.read_statement();
    }
    return result(init, test, increment, body, shortForm);
  },
  /*
   * Reads a foreach loop
   * ```ebnf
   * foreach ::= '(' expr T_AS foreach_variable (T_DOUBLE_ARROW foreach_variable)? ')' statement
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L438
   * @return {Foreach}
   */
  read_foreach() {
    const result = this.node("foreach");
    this.expect(this.tok.T_FOREACH) && this.next();
    let key = null;
    let value = null;
    let body;
    let shortForm = false;
    if (this.expect("(")) this.next();
    const source = this.read_expr();
    if (this.expect(this.tok.T_AS)) {
      this.next();
      value = this.read_foreach_variable();
      if (this.token === this.tok.T_DOUBLE_ARROW) {
        key = value;
        value = this.next().read_foreach_variable();
      }
    }

    // grammatically correct but not supported by PHP
    if (key && key.kind === "list") {
      this.raiseError("Fatal Error : Cannot use list as key element");
    }

    if (this.expect(")")) this.next();

    if (this.token === ":") {
      shortForm = true;
      body = this.read_short_form(this.tok.T_ENDFOREACH);
    } else {
      body = this.read_statement();
    }
    return result(source, key, value, body, shortForm);
  },
  /*
   * Reads a foreach variable statement
   * ```ebnf
   * foreach_variable =
   *    variable |
   *    '&' variable |
   *    T_LIST '(' assignment_list ')' |
   *    '[' assignment_list ']'
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L544
   * @return {Expression}
   */
  read_foreach_variable() {
    if (this.token === this.tok.T_LIST || this.token === "[") {
      const isShort = this.token === "[";
      const result = this.node("list");
      this.next();
      if (!isShort && this.expect("(")) this.next();
      const assignList = this.read_array_pair_list(isShort);
      if (this.expect(isShort ? "]" : ")")) this.next();
      return result(assignList, isShort);
    } else {
      return this.read_variable(false, false);
    }
  },
};


/***/ }),

/***/ 2424:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * ```ebnf
   * start ::= (namespace | top_statement)*
   * ```
   */
  read_start() {
    if (this.token == this.tok.T_NAMESPACE) {
      return this.read_namespace();
    } else {
      return this.read_top_statement();
    }
  },
};


/***/ }),

/***/ 834:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a namespace declaration block
   * ```ebnf
   * namespace ::= T_NAMESPACE namespace_name? '{'
   *    top_statements
   * '}'
   * | T_NAMESPACE namespace_name ';' top_statements
   * ```
   * @see http://php.net/manual/en/language.namespaces.php
   * @return {Namespace}
   */
  read_namespace() {
    const result = this.node("namespace");
    let body;
    this.expect(this.tok.T_NAMESPACE) && this.next();
    let name;

    if (this.token === "{") {
      name = {
        name: [""],
      };
    } else {
      name = this.read_namespace_name();
    }
    this.currentNamespace = name;

    if (this.token === ";") {
      this.currentNamespace = name;
      body = this.next().read_top_statements(true);
      return result(name.name, body, false);
    } else if (this.token === "{") {
      this.currentNamespace = name;
      body = this.next().read_top_statements();
      this.expect("}") && this.next();
      if (
        body.length === 0 &&
        this.extractDoc &&
        this._docs.length > this._docIndex
      ) {
        body.push(this.node("noop")());
      }
      return result(name.name, body, true);
    } else {
      this.error(["{", ";"]);
      // graceful mode :
      this.currentNamespace = name;
      body = this.read_top_statements();
      this.expect(this.EOF);
      return result(name, body, false);
    }
  },
  /*
   * Reads a namespace name
   * ```ebnf
   *  namespace_name ::= T_NS_SEPARATOR? (T_STRING T_NS_SEPARATOR)* T_STRING
   * ```
   * @see http://php.net/manual/en/language.namespaces.rules.php
   * @return {Reference}
   */
  read_namespace_name(resolveReference) {
    const result = this.node();
    let resolution;
    let name = this.text();
    switch (this.token) {
      case this.tok.T_NAME_RELATIVE:
        resolution = this.ast.name.RELATIVE_NAME;
        name = name.replace(/^namespace\\/, "");
        break;
      case this.tok.T_NAME_QUALIFIED:
        resolution = this.ast.name.QUALIFIED_NAME;
        break;
      case this.tok.T_NAME_FULLY_QUALIFIED:
        resolution = this.ast.name.FULL_QUALIFIED_NAME;
        break;
      default:
        resolution = this.ast.name.UNQUALIFIED_NAME;
        if (!this.expect(this.tok.T_STRING)) {
          // graceful mode
          return result("name", "", this.ast.name.FULL_QUALIFIED_NAME);
        }
    }

    this.next();

    if (resolveReference || this.token !== "(") {
      if (name.toLowerCase() === "parent") {
        return result("parentreference", name);
      } else if (name.toLowerCase() === "self") {
        return result("selfreference", name);
      }
    }

    return result("name", name, resolution);
  },
  /*
   * Reads a use statement
   * ```ebnf
   * use_statement ::= T_USE
   *   use_type? use_declarations |
   *   use_type use_statement '{' use_declarations '}' |
   *   use_statement '{' use_declarations(=>typed) '}'
   * ';'
   * ```
   * @see http://php.net/manual/en/language.namespaces.importing.php
   * @return {UseGroup}
   */
  read_use_statement() {
    let result = this.node("usegroup");
    let items = [];
    let name = null;
    this.expect(this.tok.T_USE) && this.next();
    const type = this.read_use_type();
    items.push(this.read_use_declaration(false));
    if (this.token === ",") {
      items = items.concat(this.next().read_use_declarations(false));
    } else if (this.token === "{") {
      name = items[0].name;
      items = this.next().read_use_declarations(type === null);
      this.expect("}") && this.next();
    }
    result = result(name, type, items);
    this.expect(";") && this.next();
    return result;
  },
  /*
   *
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1045
   */
  read_class_name_reference() {
    // resolved as the same
    return this.read_variable(true, false);
  },
  /*
   * Reads a use declaration
   * ```ebnf
   * use_declaration ::= use_type? namespace_name use_alias
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L380
   * @return {UseItem}
   */
  read_use_declaration(typed) {
    const result = this.node("useitem");
    let type = null;
    if (typed) type = this.read_use_type();
    const name = this.read_namespace_name();
    const alias = this.read_use_alias();
    return result(name.name, alias, type);
  },
  /*
   * Reads a list of use declarations
   * ```ebnf
   * use_declarations ::= use_declaration (',' use_declaration)*
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L380
   * @return {UseItem[]}
   */
  read_use_declarations(typed) {
    const result = [this.read_use_declaration(typed)];
    while (this.token === ",") {
      this.next();
      if (typed) {
        if (
          this.token !== this.tok.T_NAME_RELATIVE &&
          this.token !== this.tok.T_NAME_QUALIFIED &&
          this.token !== this.tok.T_NAME_FULLY_QUALIFIED &&
          this.token !== this.tok.T_FUNCTION &&
          this.token !== this.tok.T_CONST &&
          this.token !== this.tok.T_STRING
        ) {
          break;
        }
      } else if (
        this.token !== this.tok.T_NAME_RELATIVE &&
        this.token !== this.tok.T_NAME_QUALIFIED &&
        this.token !== this.tok.T_NAME_FULLY_QUALIFIED &&
        this.token !== this.tok.T_STRING &&
        this.token !== this.tok.T_NS_SEPARATOR
      ) {
        break;
      }
      result.push(this.read_use_declaration(typed));
    }
    return result;
  },
  /*
   * Reads a use statement
   * ```ebnf
   * use_alias ::= (T_AS T_STRING)?
   * ```
   * @return {String|null}
   */
  read_use_alias() {
    let result = null;
    if (this.token === this.tok.T_AS) {
      if (this.next().expect(this.tok.T_STRING)) {
        const aliasName = this.node("identifier");
        const name = this.text();
        this.next();
        result = aliasName(name);
      }
    }
    return result;
  },
  /*
   * Reads the namespace type declaration
   * ```ebnf
   * use_type ::= (T_FUNCTION | T_CONST)?
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L335
   * @return {String|null} Possible values : function, const
   */
  read_use_type() {
    if (this.token === this.tok.T_FUNCTION) {
      this.next();
      return this.ast.useitem.TYPE_FUNCTION;
    } else if (this.token === this.tok.T_CONST) {
      this.next();
      return this.ast.useitem.TYPE_CONST;
    }
    return null;
  },
};


/***/ }),

/***/ 293:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


const specialChar = {
  "\\": "\\",
  $: "$",
  n: "\n",
  r: "\r",
  t: "\t",
  f: String.fromCharCode(12),
  v: String.fromCharCode(11),
  e: String.fromCharCode(27),
};

module.exports = {
  /*
   * Unescape special chars
   */
  resolve_special_chars(text, doubleQuote) {
    if (!doubleQuote) {
      // single quote fix
      return text.replace(/\\\\/g, "\\").replace(/\\'/g, "'");
    }
    return text
      .replace(/\\"/g, '"')
      .replace(
        /\\([\\$nrtfve]|[xX][0-9a-fA-F]{1,2}|[0-7]{1,3}|u{([0-9a-fA-F]+)})/g,
        ($match, p1, p2) => {
          if (specialChar[p1]) {
            return specialChar[p1];
          } else if ("x" === p1[0] || "X" === p1[0]) {
            return String.fromCodePoint(parseInt(p1.substr(1), 16));
          } else if ("u" === p1[0]) {
            return String.fromCodePoint(parseInt(p2, 16));
          } else {
            return String.fromCodePoint(parseInt(p1, 8));
          }
        },
      );
  },

  /*
   * Remove all leading spaces each line for heredoc text if there is a indentation
   * @param {string} text
   * @param {number} indentation
   * @param {boolean} indentation_uses_spaces
   * @param {boolean} first_encaps_node if it is behind a variable, the first N spaces should not be removed
   */
  remove_heredoc_leading_whitespace_chars(
    text,
    indentation,
    indentation_uses_spaces,
    first_encaps_node,
  ) {
    if (indentation === 0) {
      return text;
    }

    this.check_heredoc_indentation_level(
      text,
      indentation,
      indentation_uses_spaces,
      first_encaps_node,
    );

    const matchedChar = indentation_uses_spaces ? " " : "\t";
    const removementRegExp = new RegExp(
      `\\n${matchedChar}{${indentation}}`,
      "g",
    );
    const removementFirstEncapsNodeRegExp = new RegExp(
      `^${matchedChar}{${indentation}}`,
    );

    // Rough replace, need more check
    if (first_encaps_node) {
      // Remove text leading whitespace
      text = text.replace(removementFirstEncapsNodeRegExp, "");
    }

    // Remove leading whitespace after \n
    return text.replace(removementRegExp, "\n");
  },

  /*
   * Check indentation level of heredoc in text, if mismatch, raiseError
   * @param {string} text
   * @param {number} indentation
   * @param {boolean} indentation_uses_spaces
   * @param {boolean} first_encaps_node if it is behind a variable, the first N spaces should not be removed
   */
  check_heredoc_indentation_level(
    text,
    indentation,
    indentation_uses_spaces,
    first_encaps_node,
  ) {
    const textSize = text.length;
    let offset = 0;
    let leadingWhitespaceCharCount = 0;
    /*
     * @var inCountingState {boolean} reset to true after a new line
     * @private
     */
    let inCountingState = true;
    const chToCheck = indentation_uses_spaces ? " " : "\t";
    let inCheckState = false;
    if (!first_encaps_node) {
      // start from first \n
      offset = text.indexOf("\n");
      // if no \n, just return
      if (offset === -1) {
        return;
      }
      offset++;
    }
    while (offset < textSize) {
      if (inCountingState) {
        if (text[offset] === chToCheck) {
          leadingWhitespaceCharCount++;
        } else {
          inCheckState = true;
        }
      }

      if (
        text[offset] !== "\n" &&
        inCheckState &&
        leadingWhitespaceCharCount < indentation
      ) {
        this.raiseError(
          `Invalid body indentation level (expecting an indentation at least ${indentation})`,
        );
      } else {
        inCheckState = false;
      }

      if (text[offset] === "\n") {
        // Reset counting state
        inCountingState = true;
        leadingWhitespaceCharCount = 0;
      }
      offset++;
    }
  },

  /*
   * Reads dereferencable scalar
   */
  read_dereferencable_scalar() {
    let result = null;

    switch (this.token) {
      case this.tok.T_CONSTANT_ENCAPSED_STRING:
        {
          let value = this.node("string");
          const text = this.text();
          let offset = 0;
          if (text[0] === "b" || text[0] === "B") {
            offset = 1;
          }
          const isDoubleQuote = text[offset] === '"';
          this.next();
          const textValue = this.resolve_special_chars(
            text.substring(offset + 1, text.length - 1),
            isDoubleQuote,
          );
          value = value(
            isDoubleQuote,
            textValue,
            offset === 1, // unicode flag
            text,
          );
          if (this.token === this.tok.T_DOUBLE_COLON) {
            // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1151
            result = this.read_static_getter(value);
          } else {
            // dirrect string
            result = value;
          }
        }
        break;
      case this.tok.T_ARRAY: // array parser
        result = this.read_array();
        break;
      case "[": // short array format
        result = this.read_array();
        break;
    }

    return result;
  },

  /*
   * ```ebnf
   *  scalar ::= T_MAGIC_CONST
   *       | T_LNUMBER | T_DNUMBER
   *       | T_START_HEREDOC T_ENCAPSED_AND_WHITESPACE? T_END_HEREDOC
   *       | '"' encaps_list '"'
   *       | T_START_HEREDOC encaps_list T_END_HEREDOC
   *       | namespace_name (T_DOUBLE_COLON T_STRING)?
   * ```
   */
  read_scalar() {
    if (this.is("T_MAGIC_CONST")) {
      return this.get_magic_constant();
    } else {
      let value, node;
      switch (this.token) {
        // NUMERIC
        case this.tok.T_LNUMBER: // long
        case this.tok.T_DNUMBER: {
          // double
          const result = this.node("number");
          value = this.text();
          this.next();
          return result(value, null);
        }
        case this.tok.T_START_HEREDOC:
          if (this.lexer.curCondition === "ST_NOWDOC") {
            const start = this.lexer.yylloc.first_offset;
            node = this.node("nowdoc");
            value = this.next().text();
            // strip the last line return char
            if (this.lexer.heredoc_label.indentation > 0) {
              value = value.substring(
                0,
                value.length - this.lexer.heredoc_label.indentation,
              );
            }
            const lastCh = value[value.length - 1];
            if (lastCh === "\n") {
              if (value[value.length - 2] === "\r") {
                // windows style
                value = value.substring(0, value.length - 2);
              } else {
                // linux style
                value = value.substring(0, value.length - 1);
              }
            } else if (lastCh === "\r") {
              // mac style
              value = value.substring(0, value.length - 1);
            }
            this.expect(this.tok.T_ENCAPSED_AND_WHITESPACE) && this.next();
            this.expect(this.tok.T_END_HEREDOC) && this.next();
            const raw = this.lexer._input.substring(
              start,
              this.lexer.yylloc.first_offset,
            );
            node = node(
              this.remove_heredoc_leading_whitespace_chars(
                value,
                this.lexer.heredoc_label.indentation,
                this.lexer.heredoc_label.indentation_uses_spaces,
                this.lexer.heredoc_label.first_encaps_node,
              ),
              raw,
              this.lexer.heredoc_label.label,
            );
            this.lexer.heredoc_label.finished = true;
            return node;
          } else {
            return this.read_encapsed_string(this.tok.T_END_HEREDOC);
          }

        case '"':
          return this.read_encapsed_string('"');

        case 'b"':
        case 'B"': {
          return this.read_encapsed_string('"', true);
        }

        // TEXTS
        case this.tok.T_CONSTANT_ENCAPSED_STRING:
        case this.tok.T_ARRAY: // array parser
        case "[": // short array format
          return this.read_dereferencable_scalar();
        default: {
          const err = this.error("SCALAR");
          // graceful mode : ignore token & return error node
          this.next();
          return err;
        }
      }
    }
  },
  /*
   * Handles the dereferencing
   */
  read_dereferencable(expr) {
    let result, offset;
    const node = this.node("offsetlookup");
    if (this.token === "[") {
      offset = this.next().read_expr();
      if (this.expect("]")) this.next();
      result = node(expr, offset);
    } else if (this.token === this.tok.T_DOLLAR_OPEN_CURLY_BRACES) {
      offset = this.read_encapsed_string_item(false);
      result = node(expr, offset);
    }
    return result;
  },
  /*
   * Reads and extracts an encapsed item
   * ```ebnf
   * encapsed_string_item ::= T_ENCAPSED_AND_WHITESPACE
   *  | T_DOLLAR_OPEN_CURLY_BRACES expr '}'
   *  | T_DOLLAR_OPEN_CURLY_BRACES T_STRING_VARNAME '}'
   *  | T_DOLLAR_OPEN_CURLY_BRACES T_STRING_VARNAME '[' expr ']' '}'
   *  | T_CURLY_OPEN variable '}'
   *  | variable
   *  | variable '[' expr ']'
   *  | variable T_OBJECT_OPERATOR T_STRING
   * ```
   * @return {String|Variable|Expr|Lookup}
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1219
   */
  read_encapsed_string_item(isDoubleQuote) {
    const encapsedPart = this.node("encapsedpart");
    let syntax = null;
    let curly = false;
    let result = this.node(),
      offset,
      node,
      name;

    // plain text
    // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1222
    if (this.token === this.tok.T_ENCAPSED_AND_WHITESPACE) {
      const text = this.text();
      this.next();

      // if this.lexer.heredoc_label.first_encaps_node -> remove first indents
      result = result(
        "string",
        false,
        this.version >= 703 && !this.lexer.heredoc_label.finished
          ? this.resolve_special_chars(
              this.remove_heredoc_leading_whitespace_chars(
                text,
                this.lexer.heredoc_label.indentation,
                this.lexer.heredoc_label.indentation_uses_spaces,
                this.lexer.heredoc_label.first_encaps_node,
              ),
              isDoubleQuote,
            )
          : this.resolve_special_chars(text, isDoubleQuote),
        false,
        text,
      );
    } else if (this.token === this.tok.T_DOLLAR_OPEN_CURLY_BRACES) {
      syntax = "simple";
      curly = true;
      // dynamic variable name
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1239
      if (this.next().token === this.tok.T_STRING_VARNAME) {
        name = this.node("variable");
        const varName = this.text();
        this.next();
        // check if lookup an offset
        // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1243
        result.destroy();
        if (this.token === "[") {
          name = name(varName, false);
          node = this.node("offsetlookup");
          offset = this.next().read_expr();
          this.expect("]") && this.next();
          result = node(name, offset);
        } else {
          result = name(varName, false);
        }
      } else {
        result = result("variable", this.read_expr(), false);
      }
      this.expect("}") && this.next();
    } else if (this.token === this.tok.T_CURLY_OPEN) {
      // expression
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1246
      syntax = "complex";
      result.destroy();
      result = this.next().read_variable(false, false);
      this.expect("}") && this.next();
    } else if (this.token === this.tok.T_VARIABLE) {
      syntax = "simple";
      // plain variable
      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1231
      result.destroy();
      result = this.read_simple_variable();

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1233
      if (this.token === "[") {
        node = this.node("offsetlookup");
        offset = this.next().read_encaps_var_offset();
        this.expect("]") && this.next();
        result = node(result, offset);
      }

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L1236
      if (this.token === this.tok.T_OBJECT_OPERATOR) {
        node = this.node("propertylookup");
        this.next().expect(this.tok.T_STRING);
        const what = this.node("identifier");
        name = this.text();
        this.next();
        result = node(result, what(name));
      }

      // error / fallback
    } else {
      this.expect(this.tok.T_ENCAPSED_AND_WHITESPACE);
      const value = this.text();
      this.next();
      // consider it as string
      result.destroy();
      result = result("string", false, value, false, value);
    }

    // reset first_encaps_node to false after access any node
    this.lexer.heredoc_label.first_encaps_node = false;
    return encapsedPart(result, syntax, curly);
  },
  /*
   * Reads an encapsed string
   */
  read_encapsed_string(expect, isBinary = false) {
    const labelStart = this.lexer.yylloc.first_offset;
    let node = this.node("encapsed");
    this.next();
    const start = this.lexer.yylloc.prev_offset - (isBinary ? 1 : 0);
    const value = [];
    let type;

    if (expect === "`") {
      type = this.ast.encapsed.TYPE_SHELL;
    } else if (expect === '"') {
      type = this.ast.encapsed.TYPE_STRING;
    } else {
      type = this.ast.encapsed.TYPE_HEREDOC;
    }

    // reading encapsed parts
    while (this.token !== expect && this.token !== this.EOF) {
      value.push(this.read_encapsed_string_item(true));
    }
    if (
      type === this.ast.encapsed.TYPE_HEREDOC &&
      value.length > 0 &&
      value[value.length - 1].kind === "encapsedpart" &&
      value[value.length - 1].expression.kind === "string"
    ) {
      const node = value[value.length - 1].expression;
      const lastCh = node.value[node.value.length - 1];
      if (lastCh === "\n") {
        if (node.value[node.value.length - 2] === "\r") {
          // windows style
          node.value = node.value.substring(0, node.value.length - 2);
        } else {
          // linux style
          node.value = node.value.substring(0, node.value.length - 1);
        }
      } else if (lastCh === "\r") {
        // mac style
        node.value = node.value.substring(0, node.value.length - 1);
      }
    }
    this.expect(expect) && this.next();
    const raw = this.lexer._input.substring(
      type === "heredoc" ? labelStart : start - 1,
      this.lexer.yylloc.first_offset,
    );
    node = node(value, raw, type);

    if (expect === this.tok.T_END_HEREDOC) {
      node.label = this.lexer.heredoc_label.label;
      this.lexer.heredoc_label.finished = true;
    }
    return node;
  },
  /*
   * Constant token
   */
  get_magic_constant() {
    const result = this.node("magic");
    const name = this.text();
    this.next();
    return result(name.toUpperCase(), name);
  },
};


/***/ }),

/***/ 616:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * reading a list of top statements (helper for top_statement*)
   * ```ebnf
   *  top_statements ::= top_statement*
   * ```
   */
  read_top_statements(stopAtNamespace) {
    let result = [];
    while (this.token !== this.EOF && this.token !== "}") {
      if (stopAtNamespace && this.token === this.tok.T_NAMESPACE) break;
      const statement = this.read_top_statement();
      if (statement) {
        if (Array.isArray(statement)) {
          result = result.concat(statement);
        } else {
          result.push(statement);
        }
      }
    }
    return result;
  },
  /*
   * reading a top statement
   * ```ebnf
   *  top_statement ::=
   *       namespace | function | class
   *       | interface | trait
   *       | use_statements | const_list
   *       | statement
   * ```
   */
  read_top_statement() {
    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }
    switch (this.token) {
      case this.tok.T_FUNCTION:
        return this.read_function(false, false, attrs);
      // optional flags
      case this.tok.T_ABSTRACT:
      case this.tok.T_FINAL:
      case this.tok.T_READ_ONLY:
      case this.tok.T_CLASS:
        return this.read_class_declaration_statement(attrs);
      case this.tok.T_INTERFACE:
        return this.read_interface_declaration_statement(attrs);
      case this.tok.T_TRAIT:
        return this.read_trait_declaration_statement(attrs);
      case this.tok.T_ENUM:
        return this.read_enum_declaration_statement(attrs);
      case this.tok.T_USE:
        return this.read_use_statement();
      case this.tok.T_CONST: {
        const result = this.node("constantstatement");
        const items = this.next().read_const_list();
        this.expectEndOfStatement();
        return result(null, items);
      }
      case this.tok.T_NAMESPACE:
        return this.read_namespace();
      case this.tok.T_HALT_COMPILER: {
        const result = this.node("halt");
        if (this.next().expect("(")) this.next();
        if (this.expect(")")) this.next();
        this.expect(";");
        this.lexer.done = true;
        return result(this.lexer._input.substring(this.lexer.offset));
      }
      default:
        return this.read_statement();
    }
  },
  /*
   * reads a list of simple inner statements (helper for inner_statement*)
   * ```ebnf
   *  inner_statements ::= inner_statement*
   * ```
   */
  read_inner_statements() {
    let result = [];
    while (this.token != this.EOF && this.token !== "}") {
      const statement = this.read_inner_statement();
      if (statement) {
        if (Array.isArray(statement)) {
          result = result.concat(statement);
        } else {
          result.push(statement);
        }
      }
    }
    return result;
  },
  /*
   * Reads a list of constants declaration
   * ```ebnf
   *   const_list ::= T_CONST T_STRING '=' expr (',' T_STRING '=' expr)* ';'
   * ```
   */
  read_const_list() {
    return this.read_list(
      function () {
        this.expect(this.tok.T_STRING);
        const result = this.node("constant");
        let constName = this.node("identifier");
        const name = this.text();
        this.next();
        constName = constName(name);
        if (this.expect("=")) {
          return result(constName, this.next().read_expr());
        } else {
          // fallback
          return result(constName, null);
        }
      },
      ",",
      false,
    );
  },
  /*
   * Reads a list of constants declaration
   * ```ebnf
   *   declare_list ::= IDENTIFIER '=' expr (',' IDENTIFIER '=' expr)*
   * ```
   * @retrurn {Array}
   */
  read_declare_list() {
    const result = [];
    while (this.token != this.EOF && this.token !== ")") {
      this.expect(this.tok.T_STRING);
      const directive = this.node("declaredirective");
      let key = this.node("identifier");
      const name = this.text();
      this.next();
      key = key(name);
      let value = null;
      if (this.expect("=")) {
        value = this.next().read_expr();
      }
      result.push(directive(key, value));
      if (this.token !== ",") break;
      this.next();
    }
    return result;
  },
  /*
   * reads a simple inner statement
   * ```ebnf
   *  inner_statement ::= '{' inner_statements '}' | token
   * ```
   */
  read_inner_statement() {
    let attrs = [];
    if (this.token === this.tok.T_ATTRIBUTE) {
      attrs = this.read_attr_list();
    }
    switch (this.token) {
      case this.tok.T_FUNCTION: {
        const result = this.read_function(false, false);
        result.attrGroups = attrs;
        return result;
      }
      // optional flags
      case this.tok.T_ABSTRACT:
      case this.tok.T_FINAL:
      case this.tok.T_CLASS:
        return this.read_class_declaration_statement();
      case this.tok.T_INTERFACE:
        return this.read_interface_declaration_statement();
      case this.tok.T_TRAIT:
        return this.read_trait_declaration_statement(attrs);
      case this.tok.T_ENUM:
        return this.read_enum_declaration_statement(attrs);
      case this.tok.T_HALT_COMPILER: {
        this.raiseError(
          "__HALT_COMPILER() can only be used from the outermost scope",
        );
        // fallback : returns a node but does not stop the parsing
        let node = this.node("halt");
        this.next().expect("(") && this.next();
        this.expect(")") && this.next();
        node = node(this.lexer._input.substring(this.lexer.offset));
        this.expect(";") && this.next();
        return node;
      }
      default:
        return this.read_statement();
    }
  },
  /*
   * Reads statements
   */
  read_statement() {
    switch (this.token) {
      case "{":
        return this.read_code_block(false);

      case this.tok.T_IF:
        return this.read_if();

      case this.tok.T_SWITCH:
        return this.read_switch();

      case this.tok.T_FOR:
        return this.read_for();

      case this.tok.T_FOREACH:
        return this.read_foreach();

      case this.tok.T_WHILE:
        return this.read_while();

      case this.tok.T_DO:
        return this.read_do();

      case this.tok.T_COMMENT:
        return this.read_comment();

      case this.tok.T_DOC_COMMENT:
        return this.read_doc_comment();

      case this.tok.T_RETURN: {
        const result = this.node("return");
        this.next();
        const expr = this.read_optional_expr(";");
        this.expectEndOfStatement();
        return result(expr);
      }

      // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L429
      case this.tok.T_BREAK:
      case this.tok.T_CONTINUE: {
        const result = this.node(
          this.token === this.tok.T_CONTINUE ? "continue" : "break",
        );
        this.next();
        const level = this.read_optional_expr(";");
        this.expectEndOfStatement();
        return result(level);
      }

      case this.tok.T_GLOBAL: {
        const result = this.node("global");
        const items = this.next().read_list(this.read_simple_variable, ",");
        this.expectEndOfStatement();
        return result(items);
      }

      case this.tok.T_STATIC: {
        const current = [this.token, this.lexer.getState()];
        const result = this.node();
        if (this.next().token === this.tok.T_DOUBLE_COLON) {
          // static keyword for a class
          this.lexer.tokens.push(current);
          const expr = this.next().read_expr();
          this.expectEndOfStatement(expr);
          return result("expressionstatement", expr);
        }
        if (this.token === this.tok.T_FUNCTION) {
          return this.read_function(true, [0, 1, 0]);
        }
        const items = this.read_variable_declarations();
        this.expectEndOfStatement();
        return result("static", items);
      }

      case this.tok.T_ECHO: {
        const result = this.node("echo");
        const text = this.text();
        const shortForm = text === "<?=" || text === "<%=";
        const expressions = this.next().read_function_list(this.read_expr, ",");
        this.expectEndOfStatement();
        return result(expressions, shortForm);
      }

      case this.tok.T_INLINE_HTML: {
        const value = this.text();
        let prevChar =
          this.lexer.yylloc.first_offset > 0
            ? this.lexer._input[this.lexer.yylloc.first_offset - 1]
            : null;
        const fixFirstLine = prevChar === "\r" || prevChar === "\n";
        // revert back the first stripped line
        if (fixFirstLine) {
          if (
            prevChar === "\n" &&
            this.lexer.yylloc.first_offset > 1 &&
            this.lexer._input[this.lexer.yylloc.first_offset - 2] === "\r"
          ) {
            prevChar = "\r\n";
          }
        }
        const result = this.node("inline");
        this.next();
        return result(value, fixFirstLine ? prevChar + value : value);
      }

      case this.tok.T_UNSET: {
        const result = this.node("unset");
        this.next().expect("(") && this.next();
        const variables = this.read_function_list(this.read_variable, ",");
        this.expect(")") && this.next();
        this.expect(";") && this.next();
        return result(variables);
      }

      case this.tok.T_DECLARE: {
        const result = this.node("declare");
        const body = [];
        let mode;
        this.next().expect("(") && this.next();
        const directives = this.read_declare_list();
        this.expect(")") && this.next();
        if (this.token === ":") {
          this.next();
          while (
            this.token != this.EOF &&
            this.token !== this.tok.T_ENDDECLARE
          ) {
            // @todo : check declare_statement from php / not valid
            body.push(this.read_top_statement());
          }
          if (
            body.length === 0 &&
            this.extractDoc &&
            this._docs.length > this._docIndex
          ) {
            body.push(this.node("noop")());
          }
          this.expect(this.tok.T_ENDDECLARE) && this.next();
          this.expectEndOfStatement();
          mode = this.ast.declare.MODE_SHORT;
        } else if (this.token === "{") {
          this.next();
          while (this.token != this.EOF && this.token !== "}") {
            // @todo : check declare_statement from php / not valid
            body.push(this.read_top_statement());
          }
          if (
            body.length === 0 &&
            this.extractDoc &&
            this._docs.length > this._docIndex
          ) {
            body.push(this.node("noop")());
          }
          this.expect("}") && this.next();
          mode = this.ast.declare.MODE_BLOCK;
        } else {
          this.expect(";") && this.next();
          mode = this.ast.declare.MODE_NONE;
        }
        return result(directives, body, mode);
      }

      case this.tok.T_TRY:
        return this.read_try();

      case this.tok.T_THROW: {
        const result = this.node("throw");
        const expr = this.next().read_expr();
        this.expectEndOfStatement();
        return result(expr);
      }

      // ignore this (extra ponctuation)
      case ";": {
        this.next();
        return null;
      }

      case this.tok.T_STRING: {
        const result = this.node();
        const current = [this.token, this.lexer.getState()];
        const labelNameText = this.text();
        let labelName = this.node("identifier");
        // AST : https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L457
        if (this.next().token === ":") {
          labelName = labelName(labelNameText);
          this.next();
          return result("label", labelName);
        } else {
          labelName.destroy();
        }

        // default fallback expr / T_STRING '::' (etc...)
        result.destroy();
        this.lexer.tokens.push(current);
        const statement = this.node("expressionstatement");
        const expr = this.next().read_expr();
        this.expectEndOfStatement(expr);
        return statement(expr);
      }

      case this.tok.T_GOTO: {
        const result = this.node("goto");
        let labelName = null;
        if (this.next().expect(this.tok.T_STRING)) {
          labelName = this.node("identifier");
          const name = this.text();
          this.next();
          labelName = labelName(name);
          this.expectEndOfStatement();
        }
        return result(labelName);
      }

      default: {
        // default fallback expr
        const statement = this.node("expressionstatement");
        const expr = this.read_expr();
        this.expectEndOfStatement(expr);
        return statement(expr);
      }
    }
  },
  /*
   * ```ebnf
   *  code_block ::= '{' (inner_statements | top_statements) '}'
   * ```
   */
  read_code_block(top) {
    const result = this.node("block");
    this.expect("{") && this.next();
    const body = top
      ? this.read_top_statements()
      : this.read_inner_statements();
    if (
      body.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      body.push(this.node("noop")());
    }
    this.expect("}") && this.next();
    return result(null, body);
  },
};


/***/ }),

/***/ 9525:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a switch statement
   * ```ebnf
   *  switch ::= T_SWITCH '(' expr ')' switch_case_list
   * ```
   * @return {Switch}
   * @see http://php.net/manual/en/control-structures.switch.php
   */
  read_switch() {
    const result = this.node("switch");
    this.expect(this.tok.T_SWITCH) && this.next();
    this.expect("(") && this.next();
    const test = this.read_expr();
    this.expect(")") && this.next();
    const shortForm = this.token === ":";
    const body = this.read_switch_case_list();
    return result(test, body, shortForm);
  },
  /*
   * ```ebnf
   *  switch_case_list ::= '{' ';'? case_list* '}' | ':' ';'? case_list* T_ENDSWITCH ';'
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L566
   */
  read_switch_case_list() {
    // DETECT SWITCH MODE
    let expect = null;
    const result = this.node("block");
    const items = [];
    if (this.token === "{") {
      expect = "}";
    } else if (this.token === ":") {
      expect = this.tok.T_ENDSWITCH;
    } else {
      this.expect(["{", ":"]);
    }
    this.next();
    // OPTIONNAL ';'
    // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L570
    if (this.token === ";") {
      this.next();
    }
    // EXTRACTING CASES
    while (this.token !== this.EOF && this.token !== expect) {
      items.push(this.read_case_list(expect));
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    // CHECK END TOKEN
    this.expect(expect) && this.next();
    if (expect === this.tok.T_ENDSWITCH) {
      this.expectEndOfStatement();
    }
    return result(null, items);
  },
  /*
   * ```ebnf
   *   case_list ::= ((T_CASE expr) | T_DEFAULT) (':' | ';') inner_statement*
   * ```
   */
  read_case_list(stopToken) {
    const result = this.node("case");
    let test = null;
    if (this.token === this.tok.T_CASE) {
      test = this.next().read_expr();
    } else if (this.token === this.tok.T_DEFAULT) {
      // the default entry - no condition
      this.next();
    } else {
      this.expect([this.tok.T_CASE, this.tok.T_DEFAULT]);
    }
    // case_separator
    this.expect([":", ";"]) && this.next();
    const body = this.node("block");
    const items = [];
    while (
      this.token !== this.EOF &&
      this.token !== stopToken &&
      this.token !== this.tok.T_CASE &&
      this.token !== this.tok.T_DEFAULT
    ) {
      items.push(this.read_inner_statement());
    }
    return result(test, body(null, items));
  },
};


/***/ }),

/***/ 4904:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * ```ebnf
   *  try ::= T_TRY '{' inner_statement* '}'
   *          (
   *              T_CATCH '(' namespace_name (variable)? ')' '{'  inner_statement* '}'
   *          )*
   *          (T_FINALLY '{' inner_statement* '}')?
   * ```
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L448
   * @return {Try}
   */
  read_try() {
    this.expect(this.tok.T_TRY);
    const result = this.node("try");
    let always = null;
    const catches = [];
    const body = this.next().read_statement();
    // https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L455
    while (this.token === this.tok.T_CATCH) {
      const item = this.node("catch");
      this.next().expect("(") && this.next();
      const what = this.read_list(this.read_namespace_name, "|", false);
      let variable = null;
      if (this.version < 800 || this.token === this.tok.T_VARIABLE) {
        variable = this.read_variable(true, false);
      }
      this.expect(")");
      catches.push(item(this.next().read_statement(), what, variable));
    }
    if (this.token === this.tok.T_FINALLY) {
      always = this.next().read_statement();
    }
    return result(body, catches, always);
  },
};


/***/ }),

/***/ 9188:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a short form of tokens
   * @param {Number} token - The ending token
   * @return {Block}
   */
  read_short_form(token) {
    const body = this.node("block");
    const items = [];
    /* istanbul ignore next */
    if (this.expect(":")) this.next();
    while (this.token != this.EOF && this.token !== token) {
      items.push(this.read_inner_statement());
    }
    if (
      items.length === 0 &&
      this.extractDoc &&
      this._docs.length > this._docIndex
    ) {
      items.push(this.node("noop")());
    }
    /* istanbul ignore next */
    if (this.expect(token)) this.next();
    this.expectEndOfStatement();
    return body(null, items);
  },

  /*
   * https://wiki.php.net/rfc/trailing-comma-function-calls
   * @param {*} item
   * @param {*} separator
   */
  read_function_list(item, separator) {
    const result = [];
    do {
      if (this.token == separator && this.version >= 703 && result.length > 0) {
        result.push(this.node("noop")());
        break;
      }
      result.push(item.apply(this, []));
      if (this.token != separator) {
        break;
      }
      if (this.next().token == ")" && this.version >= 703) {
        break;
      }
    } while (this.token != this.EOF);
    return result;
  },

  /*
   * Helper : reads a list of tokens / sample : T_STRING ',' T_STRING ...
   * ```ebnf
   * list ::= separator? ( item separator )* item
   * ```
   */
  read_list(item, separator, preserveFirstSeparator) {
    const result = [];

    if (this.token == separator) {
      if (preserveFirstSeparator) {
        result.push(typeof item === "function" ? this.node("noop")() : null);
        this.next();
      } else {
        this.error();
        return result;
      }
    }

    if (typeof item === "function") {
      do {
        const itemResult = item.apply(this, []);
        if (itemResult) {
          result.push(itemResult);
        }
        if (this.token != separator) {
          break;
        }
      } while (this.next().token != this.EOF);
    } else {
      if (this.expect(item)) {
        result.push(this.text());
      } else {
        return [];
      }
      while (this.next().token != this.EOF) {
        if (this.token != separator) break;
        // trim current separator & check item
        if (this.next().token != item) break;
        result.push(this.text());
      }
    }
    return result;
  },

  /*
   * Reads a list of names separated by a comma
   *
   * ```ebnf
   * name_list ::= namespace (',' namespace)*
   * ```
   *
   * Sample code :
   * ```php
   * <?php class foo extends bar, baz { }
   * ```
   *
   * @see https://github.com/php/php-src/blob/master/Zend/zend_language_parser.y#L726
   * @return {Reference[]}
   */
  read_name_list() {
    return this.read_list(this.read_namespace_name, ",", false);
  },

  /*
   * Reads the byref token and assign it to the specified node
   * @param {*} cb
   */
  read_byref(cb) {
    let byref = this.node("byref");
    this.next();
    byref = byref(null);
    const result = cb();
    if (result) {
      this.ast.swapLocations(result, byref, result, this);
      result.byref = true;
    }
    return result;
  },

  /*
   * Reads a list of variables declarations
   *
   * ```ebnf
   * variable_declaration ::= T_VARIABLE ('=' expr)?*
   * variable_declarations ::= variable_declaration (',' variable_declaration)*
   * ```
   *
   * Sample code :
   * ```php
   * <?php static $a = 'hello', $b = 'world';
   * ```
   * @return {StaticVariable[]} Returns an array composed by a list of variables, or
   * assign values
   */
  read_variable_declarations() {
    return this.read_list(function () {
      const node = this.node("staticvariable");
      let variable = this.node("variable");
      // plain variable name
      /* istanbul ignore else */
      if (this.expect(this.tok.T_VARIABLE)) {
        const name = this.text().substring(1);
        this.next();
        variable = variable(name, false);
      } else {
        variable = variable("#ERR", false);
      }
      if (this.token === "=") {
        return node(variable, this.next().read_expr());
      } else {
        return variable;
      }
    }, ",");
  },

  /*
   * Reads class extends
   */
  read_extends_from() {
    if (this.token === this.tok.T_EXTENDS) {
      return this.next().read_namespace_name();
    }

    return null;
  },

  /*
   * Reads interface extends list
   */
  read_interface_extends_list() {
    if (this.token === this.tok.T_EXTENDS) {
      return this.next().read_name_list();
    }

    return null;
  },

  /*
   * Reads implements list
   */
  read_implements_list() {
    if (this.token === this.tok.T_IMPLEMENTS) {
      return this.next().read_name_list();
    }

    return null;
  },
};


/***/ }),

/***/ 9873:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


module.exports = {
  /*
   * Reads a variable
   *
   * ```ebnf
   *   variable ::= &? ...complex @todo
   * ```
   *
   * Some samples of parsed code :
   * ```php
   *  &$var                      // simple var
   *  $var                      // simple var
   *  classname::CONST_NAME     // dynamic class name with const retrieval
   *  foo()                     // function call
   *  $var->func()->property    // chained calls
   * ```
   */
  read_variable(read_only, encapsed) {
    let result;
    // check the byref flag
    if (this.token === "&") {
      return this.read_byref(
        this.read_variable.bind(this, read_only, encapsed),
      );
    }

    // reads the entry point
    if (this.is([this.tok.T_VARIABLE, "$"])) {
      result = this.read_reference_variable(encapsed);
    } else if (
      this.is([
        this.tok.T_NS_SEPARATOR,
        this.tok.T_STRING,
        this.tok.T_NAME_RELATIVE,
        this.tok.T_NAME_QUALIFIED,
        this.tok.T_NAME_FULLY_QUALIFIED,
        this.tok.T_NAMESPACE,
      ])
    ) {
      result = this.node();
      const name = this.read_namespace_name();
      if (
        this.token != this.tok.T_DOUBLE_COLON &&
        this.token != "(" &&
        ["parentreference", "selfreference"].indexOf(name.kind) === -1
      ) {
        // @see parser.js line 130 : resolves a conflict with scalar
        const literal = name.name.toLowerCase();
        if (literal === "true") {
          result = name.destroy(result("boolean", true, name.name));
        } else if (literal === "false") {
          result = name.destroy(result("boolean", false, name.name));
        } else if (literal === "null") {
          result = name.destroy(result("nullkeyword", name.name));
        } else {
          result.destroy(name);
          result = name;
        }
      } else {
        // @fixme possible #193 bug
        result.destroy(name);
        result = name;
      }
    } else if (this.token === this.tok.T_STATIC) {
      result = this.node("staticreference");
      const raw = this.text();
      this.next();
      result = result(raw);
    } else {
      this.expect("VARIABLE");
    }

    // static mode
    if (this.token === this.tok.T_DOUBLE_COLON) {
      result = this.read_static_getter(result, encapsed);
    }

    return this.recursive_variable_chain_scan(result, read_only, encapsed);
  },

  // resolves a static call
  read_static_getter(what, encapsed) {
    const result = this.node("staticlookup");
    let offset, name;
    if (this.next().is([this.tok.T_VARIABLE, "$"])) {
      offset = this.read_reference_variable(encapsed);
    } else if (
      this.token === this.tok.T_STRING ||
      this.token === this.tok.T_CLASS ||
      (this.version >= 700 && this.is("IDENTIFIER"))
    ) {
      offset = this.node("identifier");
      name = this.text();
      this.next();
      offset = offset(name);
    } else if (this.token === "{") {
      offset = this.node("literal");
      name = this.next().read_expr();
      this.expect("}") && this.next();
      offset = offset("literal", name, null);
    } else {
      this.error([this.tok.T_VARIABLE, this.tok.T_STRING]);
      // graceful mode : set getter as error node and continue
      offset = this.node("identifier");
      name = this.text();
      this.next();
      offset = offset(name);
    }
    return result(what, offset);
  },

  read_what(is_static_lookup = false) {
    let what;
    let name;
    switch (this.next().token) {
      case this.tok.T_STRING:
        what = this.node("identifier");
        name = this.text();
        this.next();
        what = what(name);

        if (is_static_lookup && this.token === this.tok.T_OBJECT_OPERATOR) {
          this.error();
        }
        break;
      case this.tok.T_VARIABLE:
        what = this.node("variable");
        name = this.text().substring(1);
        this.next();
        what = what(name, false);
        break;
      case this.tok.T_CLASS:
        if (!is_static_lookup) {
          this.error();
        }
        what = this.node("identifier");
        name = this.text();
        this.next();
        what = what(name, false);
        break;
      case "$":
        what = this.node();
        this.next().expect(["$", "{", this.tok.T_VARIABLE]);
        if (this.token === "{") {
          // $obj->${$varname}
          name = this.next().read_expr();
          this.expect("}") && this.next();
          what = what("variable", name, true);
        } else {
          // $obj->$$varname
          name = this.read_expr();
          what = what("variable", name, false);
        }
        break;
      case "{":
        what = this.node("encapsedpart");
        name = this.next().read_expr();
        this.expect("}") && this.next();
        what = what(name, "complex", false);
        break;
      default:
        this.error([this.tok.T_STRING, this.tok.T_VARIABLE, "$", "{"]);
        // graceful mode : set what as error mode & continue
        what = this.node("identifier");
        name = this.text();
        this.next();
        what = what(name);
        break;
    }

    return what;
  },

  recursive_variable_chain_scan(result, read_only, encapsed) {
    let node, offset;
    recursive_scan_loop: while (this.token != this.EOF) {
      switch (this.token) {
        case "(":
          if (read_only) {
            // @fixme : add more informations & test
            return result;
          } else {
            result = this.node("call")(result, this.read_argument_list());
          }
          break;
        case "[":
        case "{": {
          const backet = this.token;
          const isSquareBracket = backet === "[";
          node = this.node("offsetlookup");
          this.next();
          offset = false;
          if (encapsed) {
            offset = this.read_encaps_var_offset();
            this.expect(isSquareBracket ? "]" : "}") && this.next();
          } else {
            const isCallableVariable = isSquareBracket
              ? this.token !== "]"
              : this.token !== "}";
            // callable_variable : https://github.com/php/php-src/blob/493524454d66adde84e00d249d607ecd540de99f/Zend/zend_language_parser.y#L1122
            if (isCallableVariable) {
              offset = this.read_expr();
              this.expect(isSquareBracket ? "]" : "}") && this.next();
            } else {
              this.next();
            }
          }
          result = node(result, offset);
          break;
        }
        case this.tok.T_DOUBLE_COLON:
          node = this.node("staticlookup");
          result = node(result, this.read_what(true));

          // fix 185
          // static lookup dereferencables are limited to staticlookup over functions
          /*if (dereferencable && this.token !== "(") {
            this.error("(");
          }*/
          break;
        case this.tok.T_OBJECT_OPERATOR: {
          node = this.node("propertylookup");
          result = node(result, this.read_what());
          break;
        }
        case this.tok.T_NULLSAFE_OBJECT_OPERATOR: {
          node = this.node("nullsafepropertylookup");
          result = node(result, this.read_what());
          break;
        }
        default:
          break recursive_scan_loop;
      }
    }
    return result;
  },
  /*
   * https://github.com/php/php-src/blob/493524454d66adde84e00d249d607ecd540de99f/Zend/zend_language_parser.y#L1231
   */
  read_encaps_var_offset() {
    let offset = this.node();
    if (this.token === this.tok.T_STRING) {
      const text = this.text();
      this.next();
      offset = offset("identifier", text);
    } else if (this.token === this.tok.T_NUM_STRING) {
      const num = this.text();
      this.next();
      offset = offset("number", num, null);
    } else if (this.token === "-") {
      this.next();
      const num = -1 * this.text();
      this.expect(this.tok.T_NUM_STRING) && this.next();
      offset = offset("number", num, null);
    } else if (this.token === this.tok.T_VARIABLE) {
      const name = this.text().substring(1);
      this.next();
      offset = offset("variable", name, false);
    } else {
      this.expect([
        this.tok.T_STRING,
        this.tok.T_NUM_STRING,
        "-",
        this.tok.T_VARIABLE,
      ]);
      // fallback : consider as identifier
      const text = this.text();
      this.next();
      offset = offset("identifier", text);
    }
    return offset;
  },
  /*
   * ```ebnf
   *  reference_variable ::=  simple_variable ('[' OFFSET ']')* | '{' EXPR '}'
   * ```
   * <code>
   *  $foo[123];      // foo is an array ==> gets its entry
   *  $foo{1};        // foo is a string ==> get the 2nd char offset
   *  ${'foo'}[123];  // get the dynamic var $foo
   *  $foo[123]{1};   // gets the 2nd char from the 123 array entry
   * </code>
   */
  read_reference_variable(encapsed) {
    let result = this.read_simple_variable();
    let offset;
    while (this.token != this.EOF) {
      const node = this.node();
      if (this.token == "{" && !encapsed) {
        // @fixme check coverage, not sure thats working
        offset = this.next().read_expr();
        this.expect("}") && this.next();
        result = node("offsetlookup", result, offset);
      } else {
        node.destroy();
        break;
      }
    }
    return result;
  },
  /*
   * ```ebnf
   *  simple_variable ::= T_VARIABLE | '$' '{' expr '}' | '$' simple_variable
   * ```
   */
  read_simple_variable() {
    let result = this.node("variable");
    let name;
    if (
      this.expect([this.tok.T_VARIABLE, "$"]) &&
      this.token === this.tok.T_VARIABLE
    ) {
      // plain variable name
      name = this.text().substring(1);
      this.next();
      result = result(name, false);
    } else {
      if (this.token === "$") this.next();
      // dynamic variable name
      switch (this.token) {
        case "{": {
          const expr = this.next().read_expr();
          this.expect("}") && this.next();
          result = result(expr, true);
          break;
        }
        case "$": // $$$var
          result = result(this.read_simple_variable(), false);
          break;
        case this.tok.T_VARIABLE: {
          // $$var
          name = this.text().substring(1);
          const node = this.node("variable");
          this.next();
          result = result(node(name, false), false);
          break;
        }
        default:
          this.error(["{", "$", this.tok.T_VARIABLE]);
          // graceful mode
          name = this.text();
          this.next();
          result = result(name, false);
      }
    }
    return result;
  },
};


/***/ }),

/***/ 4007:
/***/ ((module) => {

/**
 * Copyright (C) 2018 Glayzzle (BSD3 License)
 * @authors https://github.com/glayzzle/php-parser/graphs/contributors
 * @url http://glayzzle.com
 */


/**
 * @readonly
 * @memberOf module:php-parser
 *
 * @enum {number}
 **/
const TokenNames = {
  T_HALT_COMPILER: 101,
  T_USE: 102,
  T_ENCAPSED_AND_WHITESPACE: 103,
  T_OBJECT_OPERATOR: 104,
  T_STRING: 105,
  T_DOLLAR_OPEN_CURLY_BRACES: 106,
  T_STRING_VARNAME: 107,
  T_CURLY_OPEN: 108,
  T_NUM_STRING: 109,
  T_ISSET: 110,
  T_EMPTY: 111,
  T_INCLUDE: 112,
  T_INCLUDE_ONCE: 113,
  T_EVAL: 114,
  T_REQUIRE: 115,
  T_REQUIRE_ONCE: 116,
  T_NAMESPACE: 117,
  T_NS_SEPARATOR: 118,
  T_AS: 119,
  T_IF: 120,
  T_ENDIF: 121,
  T_WHILE: 122,
  T_DO: 123,
  T_FOR: 124,
  T_SWITCH: 125,
  T_BREAK: 126,
  T_CONTINUE: 127,
  T_RETURN: 128,
  T_GLOBAL: 129,
  T_STATIC: 130,
  T_ECHO: 131,
  T_INLINE_HTML: 132,
  T_UNSET: 133,
  T_FOREACH: 134,
  T_DECLARE: 135,
  T_TRY: 136,
  T_THROW: 137,
  T_GOTO: 138,
  T_FINALLY: 139,
  T_CATCH: 140,
  T_ENDDECLARE: 141,
  T_LIST: 142,
  T_CLONE: 143,
  T_PLUS_EQUAL: 144,
  T_MINUS_EQUAL: 145,
  T_MUL_EQUAL: 146,
  T_DIV_EQUAL: 147,
  T_CONCAT_EQUAL: 148,
  T_MOD_EQUAL: 149,
  T_AND_EQUAL: 150,
  T_OR_EQUAL: 151,
  T_XOR_EQUAL: 152,
  T_SL_EQUAL: 153,
  T_SR_EQUAL: 154,
  T_INC: 155,
  T_DEC: 156,
  T_BOOLEAN_OR: 157,
  T_BOOLEAN_AND: 158,
  T_LOGICAL_OR: 159,
  T_LOGICAL_AND: 160,
  T_LOGICAL_XOR: 161,
  T_SL: 162,
  T_SR: 163,
  T_IS_IDENTICAL: 164,
  T_IS_NOT_IDENTICAL: 165,
  T_IS_EQUAL: 166,
  T_IS_NOT_EQUAL: 167,
  T_IS_SMALLER_OR_EQUAL: 168,
  T_IS_GREATER_OR_EQUAL: 169,
  T_INSTANCEOF: 170,
  T_INT_CAST: 171,
  T_DOUBLE_CAST: 172,
  T_STRING_CAST: 173,
  T_ARRAY_CAST: 174,
  T_OBJECT_CAST: 175,
  T_BOOL_CAST: 176,
  T_UNSET_CAST: 177,
  T_EXIT: 178,
  T_PRINT: 179,
  T_YIELD: 180,
  T_YIELD_FROM: 181,
  T_FUNCTION: 182,
  T_DOUBLE_ARROW: 183,
  T_DOUBLE_COLON: 184,
  T_ARRAY: 185,
  T_CALLABLE: 186,
  T_CLASS: 187,
  T_ABSTRACT: 188,
  T_TRAIT: 189,
  T_FINAL: 190,
  T_EXTENDS: 191,
  T_INTERFACE: 192,
  T_IMPLEMENTS: 193,
  T_VAR: 194,
  T_PUBLIC: 195,
  T_PROTECTED: 196,
  T_PRIVATE: 197,
  T_CONST: 198,
  T_NEW: 199,
  T_INSTEADOF: 200,
  T_ELSEIF: 201,
  T_ELSE: 202,
  T_ENDSWITCH: 203,
  T_CASE: 204,
  T_DEFAULT: 205,
  T_ENDFOR: 206,
  T_ENDFOREACH: 207,
  T_ENDWHILE: 208,
  T_CONSTANT_ENCAPSED_STRING: 209,
  T_LNUMBER: 210,
  T_DNUMBER: 211,
  T_LINE: 212,
  T_FILE: 213,
  T_DIR: 214,
  T_TRAIT_C: 215,
  T_METHOD_C: 216,
  T_FUNC_C: 217,
  T_NS_C: 218,
  T_START_HEREDOC: 219,
  T_END_HEREDOC: 220,
  T_CLASS_C: 221,
  T_VARIABLE: 222,
  T_OPEN_TAG: 223,
  T_OPEN_TAG_WITH_ECHO: 224,
  T_CLOSE_TAG: 225,
  T_WHITESPACE: 226,
  T_COMMENT: 227,
  T_DOC_COMMENT: 228,
  T_ELLIPSIS: 229,
  T_COALESCE: 230,
  T_POW: 231,
  T_POW_EQUAL: 232,
  T_SPACESHIP: 233,
  T_COALESCE_EQUAL: 234,
  T_FN: 235,
  T_NULLSAFE_OBJECT_OPERATOR: 236,
  T_MATCH: 237,
  T_ATTRIBUTE: 238,
  T_ENUM: 239,
  T_READ_ONLY: 240,
  T_NAME_RELATIVE: 241,
  T_NAME_QUALIFIED: 242,
  T_NAME_FULLY_QUALIFIED: 243,
  T_PIPE: 244,
};

/**
 * PHP AST Tokens
 * @readonly
 * @memberOf module:php-parser
 *
 * @type {object}
 * @property {Object.<number, string>} values
 * @property {TokenNames} names
 */
const tokens = {
  values: Object.entries(TokenNames).reduce(
    (result, [key, value]) => ({ ...result, [value]: key }),
    {},
  ),
  names: TokenNames,
};

module.exports = Object.freeze(tokens);


/***/ }),

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 8029:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

// ESM COMPAT FLAG
__nccwpck_require__.r(__webpack_exports__);

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  baseAt: () => (/* binding */ baseAt)
});

// EXTERNAL MODULE: ./src/core/project/input-error.ts
var input_error = __nccwpck_require__(1066);
;// CONCATENATED MODULE: external "node:crypto"
const external_node_crypto_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");
// EXTERNAL MODULE: ./src/core/project/file-set.ts
var file_set = __nccwpck_require__(2254);
// EXTERNAL MODULE: ./src/workspace/git.ts
var git = __nccwpck_require__(3133);
;// CONCATENATED MODULE: ./src/workspace/commit-files.ts



/** The project as a commit has it. What git does not track, such as `vendor/`, comes from the checkout. */
async function commitFiles(store, commit, prefix, checkout) {
    const entries = (await store.tree(commit))
        .filter(({ path }) => path.startsWith(prefix))
        .map((entry) => ({ ...entry, path: entry.path.slice(prefix.length) }));
    const isPlain = ({ mode }) => mode.startsWith('100');
    const linksAndSubmodules = new Set(entries.filter((entry) => !isPlain(entry)).map(({ path }) => path));
    const files = entries.filter((entry) => isPlain(entry) && (0,file_set/* isProjectFile */.Qn)(entry.path));
    const texts = new Map(files.map((entry) => [entry.path, fromCheckout(checkout, entry)]));
    const missing = files.filter(({ path }) => texts.get(path) === undefined);
    const blobs = await store.blobs(missing.map(({ sha }) => sha));
    missing.forEach(({ path }, index) => texts.set(path, blobs[index]));
    const executables = new Set(files.filter(({ mode }) => mode === '100755').map(({ path }) => path));
    const hides = (path) => !texts.has(path) &&
        (checkout.hides(path) || [path, ...(0,file_set/* foldersAbove */.Zv)(path)].some((part) => linksAndSubmodules.has(part)));
    return {
        paths: [...texts.keys()].sort(),
        read: (path) => texts.get(path) ?? (hides(path) ? checkout.read(path) : undefined),
        hides,
        isExecutable: (path) => executables.has(path),
    };
}
/** Most of a commit is on disk already, at worst with the line ends of a Windows checkout. */
function fromCheckout(checkout, { path, sha }) {
    const isBlob = (bytes) => (0,external_node_crypto_namespaceObject.createHash)(sha.length === 40 ? 'sha1' : 'sha256')
        .update(`blob ${bytes.length}\0`)
        .update(bytes, 'latin1')
        .digest('hex') === sha;
    try {
        const text = checkout.read(path);
        return text === undefined ? undefined : [text, text.replaceAll('\r\n', '\n')].find(isBlob);
    }
    catch {
        return undefined;
    }
}
// The request has to fit a pipe's buffer, in case git stops reading it.
const BLOBS_A_CALL = 800;
function gitObjects(repository) {
    return {
        async tree(commit) {
            const listing = (await (0,git/* git */.$Y)(repository, ['ls-tree', '-r', '-z', '--full-tree', commit])).toString();
            return Array.from(listing.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g), ([, mode = '', sha = '', path = '']) => ({ mode, sha, path }));
        },
        async blobs(shas) {
            const blobs = [];
            while (blobs.length < shas.length) {
                const asked = shas.slice(blobs.length, blobs.length + BLOBS_A_CALL);
                const output = await (0,git/* git */.$Y)(repository, ['cat-file', '--batch'], `${asked.join('\n')}\n`);
                let at = 0;
                for (const sha of asked) {
                    const start = output.indexOf('\n', at) + 1;
                    const size = /^\w+ blob (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
                    if (size === undefined)
                        throw new Error(`git does not have the object ${sha}`);
                    blobs.push(output.toString('latin1', start, start + Number(size)));
                    at = start + Number(size) + 1;
                }
            }
            return blobs;
        },
    };
}

;// CONCATENATED MODULE: ./src/cli/base.ts



/** The files at the merge base of `ref` and HEAD. */
async function baseAt(ref, { repository, prefix }, checkout) {
    if (!repository)
        return { missing: 'the project is not in a git repository' };
    const tip = await (0,git/* commitOf */.D3)(repository, ref);
    if (!tip)
        return { missing: `git does not know ${ref}; check the name, or fetch it` };
    // A depth-1 checkout hides HEAD's parents from merge-base, but a parent is its own merge base.
    const isParent = (await (0,git/* parentsOf */.fY)(repository, 'HEAD'))?.includes(tip);
    const commit = isParent ? tip : await (0,git/* askGit */.gG)(repository, ['merge-base', tip, 'HEAD']);
    if (!commit)
        return {
            missing: `${ref} and HEAD share no history here; in a shallow clone, run "git fetch --unshallow"`,
        };
    try {
        return { files: await commitFiles(gitObjects(repository), commit, prefix, checkout) };
    }
    catch (error) {
        return { missing: (0,input_error/* messageOf */.bD)(error) };
    }
}


/***/ }),

/***/ 4309:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  x: () => (/* binding */ cli)
});

;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");
;// CONCATENATED MODULE: ./package.json
const package_namespaceObject = {"rE":"1.0.0"};
;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./src/core/php/bytes.ts
// PHP source is held as latin1 strings: one character a byte. Offsets are then byte offsets, any
// encoding survives an edit, and names compare exactly as PHP compares them.

const NON_ASCII = /[\x80-\uffff]/;
const UTF8_RUN = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}){1,1000}/g;
function encodingOf(bytes) {
    if (!NON_ASCII.test(bytes))
        return 'ascii';
    return (0,external_node_buffer_namespaceObject.isUtf8)(Buffer.from(bytes, 'latin1')) ? 'utf8' : 'other';
}
/** Bytes as a person reads them: UTF-8 where they are valid UTF-8, Latin-1 elsewhere. */
function readable(bytes) {
    if (!NON_ASCII.test(bytes))
        return bytes;
    return bytes.replace(UTF8_RUN, (run) => Buffer.from(run, 'latin1').toString('utf8'));
}
function utf8Bytes(text) {
    return NON_ASCII.test(text) ? Buffer.from(text, 'utf8').toString('latin1') : text;
}
/** PHP folds the case of ASCII letters only. */
function fold(name) {
    return NON_ASCII.test(name) ? name.replace(/[A-Z]+/g, (run) => run.toLowerCase()) : name.toLowerCase();
}

;// CONCATENATED MODULE: ./src/core/php/names.ts

const IDENTIFIER = String.raw `[A-Za-z_\x80-\xff][\w\x80-\xff]*`;
const QUALIFIED_NAME = String.raw `\\?[A-Za-z_\x80-\xff][\w\x80-\xff\\]*(?<!\\)`;
const WHOLE_NAME = new RegExp(`^${QUALIFIED_NAME}$`);
const ATTRIBUTE_NAMESPACE = 'TestFlowLabs\\TestingAttributes';
const ATTRIBUTE_NAMES = { 'tested-by': 'TestedBy', covers: 'LinksAndCovers', links: 'Links' };
const callName = (role) => (role === 'covers' ? 'linksAndCovers' : 'links');
const isClassName = (name) => WHOLE_NAME.test(name) && !name.includes('\\\\');
const isRelativeClass = (name) => /^(?:self|static|parent)$/i.test(name);
const shortName = (name) => name.slice(name.lastIndexOf('\\') + 1);
const namespaceOf = (name) => name.slice(0, Math.max(name.lastIndexOf('\\'), 0));
const qualify = (namespace, name) => namespace ? `${namespace}\\${name}` : name;
function firstSegment(name) {
    const cut = name.indexOf('\\');
    return cut < 0 ? name : name.slice(0, cut);
}
/** The class that PHP takes a name for. Imports apply from where they stand, as `scope` is filled. */
function resolveName(name, scope) {
    let resolved = scope.resolved.get(name);
    if (!resolved)
        scope.resolved.set(name, (resolved = resolveAnew(name, scope)));
    return resolved;
}
function resolveAnew(name, scope) {
    if (name.startsWith('\\'))
        return { text: name.slice(1), unimported: undefined };
    const first = fold(firstSegment(name));
    const rest = name.slice(first.length);
    if (first === 'namespace' && rest)
        return { text: qualify(scope.namespace, rest.slice(1)), unimported: undefined };
    const imported = scope.imports.get(first);
    return imported
        ? { text: imported.name + rest, unimported: undefined }
        : { text: qualify(scope.namespace, name), unimported: name };
}

;// CONCATENATED MODULE: ./src/core/php/skim.ts
// Finds where strings, comments and bracketed code end, without looking at what they hold.
// Most of a file's bytes pass through here alone, so it works on character codes.
/** The text is not PHP that we can read. */
class UnreadablePhp extends Error {
    at;
    next;
    constructor(message, at, next = 'Mend the syntax ("php -l" shows more).') {
        super(message);
        this.at = at;
        this.next = next;
    }
}
const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const DOUBLE_QUOTE = 34;
const HASH = 35;
const DOLLAR = 36;
const QUOTE = 39;
const PAREN = 40;
const CLOSE_PAREN = 41;
const STAR = 42;
const SLASH = 47;
const LESS = 60;
const GREATER = 62;
const QUESTION = 63;
const BRACKET = 91;
const BACKSLASH = 92;
const CLOSE_BRACKET = 93;
const BACKTICK = 96;
const BRACE = 123;
const CLOSE_BRACE = 125;
const tableOf = (pattern) => Uint8Array.from({ length: 256 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
const WORD = tableOf(/[\w\x80-\xff]/);
const MATTERS_IN_CODE = tableOf(/["'`#/<?()[\]{}]/);
const OPEN_TAG = /<\?(?:php(?=\s|$)|=|(?=\s))/gi;
const HEREDOC = /<<<[ \t]*(["']?)([a-z_\x80-\xff][\w\x80-\xff]*)\1(?=[\r\n])/iy;
// Shared between calls, which never nest, to spare every bracket a list of its own.
const openers = [];
const isWordByte = (code) => WORD[code] === 1;
/** Skips inline HTML and the opening tag after it. */
function skipHtml(text, from) {
    OPEN_TAG.lastIndex = from;
    return OPEN_TAG.test(text) ? OPEN_TAG.lastIndex : text.length;
}
/** Returns `at` itself if no comment starts there. */
function skipComment(text, at) {
    const first = text.charCodeAt(at);
    const second = text.charCodeAt(at + 1);
    if (first === SLASH && second === STAR) {
        const close = text.indexOf('*/', at + 2);
        if (close < 0)
            throw new UnreadablePhp('this comment is never closed', at);
        return close + 2;
    }
    if (first === SLASH ? second !== SLASH : first !== HASH || (second === BRACKET && !followsArrow(text, at)))
        return at;
    let end = at + 1;
    for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code === LF || code === CR || (code === QUESTION && text.charCodeAt(end + 1) === GREATER))
            break;
    }
    return end;
}
/** Where PHP expects a property's name, `#[` starts a comment. */
function followsArrow(text, at) {
    let end = at;
    while (text.charCodeAt(end - 1) <= SPACE)
        end--;
    return text.startsWith('->', end - 2);
}
function skipSingleQuoted(text, start) {
    for (let at = start + 1; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (code === QUOTE)
            return at + 1;
        if (code === BACKSLASH)
            at++;
    }
    throw new UnreadablePhp('this string is never closed', start);
}
/**
 * Skips the bracket, double-quoted string or heredoc that opens at `start`. Code and strings nest
 * in each other without bound, so what is open is kept on a list and not on the call stack.
 */
function skipNested(text, start) {
    const open = openers;
    if (open.length > 0)
        open.length = 0;
    let at = start;
    while (at < text.length) {
        const code = text.charCodeAt(at);
        if (MATTERS_IN_CODE[code] === 0) {
            at++;
            continue;
        }
        switch (code) {
            case PAREN:
            case BRACKET:
            case BRACE:
                open.push(at++);
                break;
            case CLOSE_PAREN:
            case CLOSE_BRACKET:
            case CLOSE_BRACE:
                at = skim_close(text, at, open);
                break;
            case QUOTE:
                at = skipSingleQuoted(text, at);
                break;
            case DOUBLE_QUOTE:
            case BACKTICK:
                at = skipStringText(text, at, at + 1, open);
                break;
            case LESS:
                at = text.startsWith('<<<', at) ? skipStringText(text, at, at, open) : at + 1;
                break;
            case QUESTION:
                at = text.charCodeAt(at + 1) === GREATER ? skipHtml(text, at) : at + 1;
                break;
            default:
                at = Math.max(skipComment(text, at), at + 1);
        }
        if (open.length === 0)
            return at;
    }
    throw neverClosed(text, open.at(-1) ?? start);
}
function neverClosed(text, at) {
    return new UnreadablePhp(`this "${text.charAt(at)}" is never closed`, at);
}
function skim_close(text, at, open) {
    const opener = open.pop() ?? at;
    const code = text.charCodeAt(opener);
    if (text.charCodeAt(at) !== (code === PAREN ? CLOSE_PAREN : code + 2)) {
        throw new UnreadablePhp(`"${text.charAt(at)}" does not close the "${text.charAt(opener)}" before it`, at);
    }
    const outer = open.length > 0 ? (open[open.length - 1] ?? 0) : 0;
    if (outer >= 0)
        return at + 1;
    open.pop();
    return skipStringText(text, ~outer, at + 1, open);
}
/**
 * Skips to the end of the string that opened at `start`, or into its next `{$...}`. In that case the
 * string waits on `open`, as the complement of its offset, below the brace.
 */
function skipStringText(text, start, from, open) {
    const quote = text.charCodeAt(start);
    const heredoc = quote === LESS ? heredocAt(text, start) : undefined;
    for (let at = from; at < text.length; at++) {
        const code = text.charCodeAt(at);
        if (heredoc) {
            const end = code === LF || code === CR ? endOfLabel(text, at + 1, heredoc.label) : 0;
            if (end)
                return end;
            if (heredoc.isNowdoc)
                continue;
        }
        else if (code === quote)
            return at + 1;
        const next = text.charCodeAt(at + 1);
        if (code === BACKSLASH && next !== LF && next !== CR)
            at++;
        else if ((code === BRACE && next === DOLLAR) || (code === DOLLAR && next === BRACE)) {
            const brace = code === BRACE ? at : at + 1;
            open.push(~start, brace);
            return brace + 1;
        }
    }
    throw new UnreadablePhp(`this ${heredoc ? 'heredoc' : 'string'} is never closed`, start);
}
function heredocAt(text, start) {
    HEREDOC.lastIndex = start;
    const [, quote, label] = HEREDOC.exec(text) ?? [];
    if (label)
        return { label, isNowdoc: quote === "'" };
    const isConflict = text.startsWith('<<<<<<<', start);
    throw new UnreadablePhp(isConflict ? 'it holds a merge conflict' : '"<<<" starts no heredoc', start);
}
function endOfLabel(text, lineStart, label) {
    let at = lineStart;
    while (text.charCodeAt(at) === SPACE || text.charCodeAt(at) === TAB)
        at++;
    const end = at + label.length;
    return text.startsWith(label, at) && !isWordByte(text.charCodeAt(end)) ? end : 0;
}

;// CONCATENATED MODULE: ./src/core/php/scanner.ts


const scanner_BACKSLASH = 92;
/** A cursor over PHP tokens that can jump over anything in brackets. */
class Scanner {
    text;
    range;
    onComment;
    /** `name`, `variable`, `string`, `end`, or the punctuation itself. `?>` and its HTML count as `;`. */
    kind = ';';
    start;
    end;
    previousKind = ';';
    previousEnd = 0;
    lastDoc;
    constructor(text, range, onComment) {
        this.text = text;
        this.range = range;
        this.onComment = onComment;
        this.start = this.end = range.start;
        this.next();
    }
    static ofFile(text) {
        return new Scanner(text, { start: skipHtml(text, 0), end: text.length });
    }
    is(kind) {
        return this.kind === kind;
    }
    source() {
        return this.text.slice(this.start, this.end);
    }
    /** The token in lower case if it is a name, to compare with keywords. */
    word() {
        return this.kind === 'name' ? this.source().toLowerCase() : '';
    }
    /** Whether the token follows `->` or `::`, where a keyword is just a name. */
    isMember() {
        return this.previousKind === '->' || this.previousKind === '::';
    }
    /** The last docblock passed, if it lies after `offset`. */
    docAfter(offset) {
        return this.lastDoc && this.lastDoc.start >= offset ? this.lastDoc : undefined;
    }
    next() {
        this.previousKind = this.kind;
        this.previousEnd = this.end;
        this.start = this.end = this.skipTrivia(this.end);
        this.kind = this.start < this.range.end ? this.readToken() : 'end';
    }
    accept(kind) {
        if (this.kind !== kind)
            return false;
        this.next();
        return true;
    }
    expect(kind) {
        if (!this.accept(kind))
            throw this.unexpected(`"${kind}"`);
    }
    name() {
        const name = this.source();
        if (!this.accept('name'))
            throw this.unexpected('a name');
        return name;
    }
    /** Moves past the token and, if it opens a bracket, past everything up to the closing one. */
    skip() {
        const { kind } = this;
        if (kind === '(' || kind === '[' || kind === '{' || kind === '#[') {
            this.end = skipNested(this.text, this.end - 1);
            this.kind = this.text.charAt(this.end - 1);
        }
        else if (kind === ')' || kind === ']' || kind === '}' || kind === 'end')
            throw this.unexpected();
        this.next();
    }
    /** Like `skip`, and says what was skipped. */
    take() {
        const { start } = this;
        this.skip();
        return { start, end: this.previousEnd };
    }
    unexpected(wanted) {
        const found = this.is('end') ? 'the end of the file' : `"${readable(this.source().slice(0, 30))}"`;
        const message = wanted ? `expected ${wanted} but found ${found}` : `${found} is not expected here`;
        return new UnreadablePhp(message, this.is('end') ? this.previousEnd : this.start);
    }
    skipTrivia(from) {
        const { text } = this;
        let at = from;
        while (at < this.range.end) {
            const code = text.charCodeAt(at);
            if (code <= 32) {
                at++;
                continue;
            }
            const end = code === 47 || code === 35 ? skipComment(text, at) : at;
            if (end === at)
                break;
            if (text.startsWith('/**', at) && text.charCodeAt(at + 3) <= 32)
                this.lastDoc = { start: at, end };
            this.onComment?.({ start: at, end });
            at = end;
        }
        return at;
    }
    readToken() {
        const { text, start } = this;
        const code = text.charCodeAt(start);
        if (isWordByte(code) || code === scanner_BACKSLASH)
            return this.token('name', this.endOfName());
        const char = text.charAt(start);
        switch (char) {
            case '$':
                return this.token('variable', this.endOfName());
            case "'":
                return this.token('string', skipSingleQuoted(text, start));
            case '"':
            case '`':
                return this.token('string', skipNested(text, start));
            case '<':
                if (text.startsWith('<<<', start))
                    return this.token('string', skipNested(text, start));
                break;
            case '#':
                return this.token('#[', start + 2);
            case ':':
                if (text.charAt(start + 1) === ':')
                    return this.token('::', start + 2);
                break;
            case '-':
                if (text.charAt(start + 1) === '>')
                    return this.token('->', start + 2);
                break;
            case '?':
                if (text.startsWith('?->', start))
                    return this.token('->', start + 3);
                if (text.charAt(start + 1) === '>')
                    return this.token(';', skipHtml(text, start));
        }
        return this.token(char, start + 1);
    }
    token(kind, end) {
        this.end = end;
        return kind;
    }
    endOfName() {
        for (let at = this.start + 1;; at++) {
            const code = this.text.charCodeAt(at);
            if (!isWordByte(code) && code !== scanner_BACKSLASH)
                return at;
        }
    }
}

;// CONCATENATED MODULE: ./src/core/php/traces.ts
// What a plain search of a file can tell: enough to decide whether to read it, and to know what may
// be in one that cannot be read. Each search errs towards "yes".



const MARKER_WORD = /testedby|links|@see/i;
const ATTRIBUTE = /TestingAttributes\\|[[,]\s{0,200}(?:TestedBy|LinksAndCovers|Links)\s{0,200}\(/i;
const CALL = /->\s{0,200}links(?:AndCovers)?\s{0,200}\(\s{0,200}[^\s)]/i;
const PLACEHOLDER = /["'](@@?[A-Za-z][\w-]*)(?=["']|\s|$)/g;
// The name is only looked at, so that "class class Cart" in prose and code does not hide Cart.
const DECLARATION = new RegExp(String.raw `\b(?:class|interface|trait|enum)(?=(?:\s|/\*(?:(?!\*/)[^]){0,200}\*/|(?://|#).{0,200}[\r\n]){1,20}?\s{0,200}(${IDENTIFIER}))`, 'gi');
const FUNCTION_OR_CONSTANT = /\b(?:function\s{1,20}&?|const\s{1,20}|define\(\s{0,20}['"](?:[\w\\]{0,200}\\)?)([\w\x80-\xff]+)/g;
const mayHoldMarker = (text) => MARKER_WORD.test(text);
const seemsToHoldLink = (text, isTest) => ATTRIBUTE.test(text) || (isTest && CALL.test(text));
function placeholdersIn(text) {
    return [...new Set(Array.from(text.matchAll(PLACEHOLDER), ([, id = '']) => id))];
}
/** The folded short names of the classes that the text may declare. */
function declaredNamesIn(text) {
    return new Set(Array.from(text.matchAll(DECLARATION), ([, name = '']) => fold(name)));
}
/** The folded short names of the classes that a readable file declares, function bodies included. */
function declaredNamesInCode(text) {
    const names = new Set();
    for (const scanner = Scanner.ofFile(text); !scanner.is('end') && scanner.word() !== '__halt_compiler';) {
        const isKeyword = ['class', 'interface', 'trait', 'enum'].includes(scanner.word()) && !scanner.isMember();
        scanner.next();
        if (isKeyword && scanner.is('name'))
            names.add(fold(scanner.source()));
    }
    return names;
}
function functionsAndConstantsIn(text) {
    return Array.from(text.matchAll(FUNCTION_OR_CONSTANT), ([, name = '']) => name);
}
/** UTF-16 and UTF-32 put NUL bytes between the letters, which PHP cannot run. */
function isWideEncoding(text) {
    return text.slice(0, 4).includes('\0');
}

;// CONCATENATED MODULE: ./src/core/php/compact.ts
// V8 gives a list room for 17 at its first push, and a project keeps several lists of one or two for
// every method and test. These two keep such lists at their size.
const compact = (items) => items.slice();
/** The list with one more item. Use the result: it may be a new list. */
function extended(items, item) {
    if (items.length === 0)
        return [item];
    if (items.length === 1)
        return [items[0], item];
    items.push(item);
    return items;
}

;// CONCATENATED MODULE: ./src/core/project/multimap.ts

function append(map, key, value) {
    const values = map.get(key);
    if (values && values.length > 1)
        values.push(value);
    else
        map.set(key, extended(values ?? [], value));
}
/** `Map.groupBy`, which Node 20 lacks. */
function groupBy(values, keyOf) {
    const map = new Map();
    for (const value of values)
        append(map, keyOf(value), value);
    return map;
}
/** The value at `key`, made and kept on first use. */
function cached(map, key, make) {
    let value = map.get(key);
    if (value === undefined)
        map.set(key, (value = make(key)));
    return value;
}

;// CONCATENATED MODULE: ./src/core/project/pest-names.ts
// The ways to spell a Pest test's name: the one that we write, and those that we also read.


const SEPARATOR = ' > ';
const ARROW = ' \xe2\x86\x92 ';
const plain = (path) => path.join(SEPARATOR);
/** A name as we write it, less its `describe` names. */
const descriptionIn = (name, path) => name.slice(plain([...path.slice(0, -1), '']).length);
/** Each text that could be the description in a name, as a description may hold the separator too. */
function possibleDescriptions(name) {
    const starts = Array.from(name.matchAll(/(?= > )/g), ({ index }) => index + SEPARATOR.length);
    return [0, ...starts].map((start) => name.slice(start));
}
function withIt(path, isIt) {
    return isIt ? [...path.slice(0, -1), `it ${path.at(-1) ?? ''}`] : path;
}
/** The name that we write for each test of a file: without `it `, unless that would be ambiguous. */
function writtenNames(tests) {
    const names = tests.map(({ path }) => path && plain(path));
    if (new Set(names).size === names.length)
        return names;
    const counts = new Map();
    for (const name of names)
        counts.set(name, (counts.get(name) ?? 0) + 1);
    return tests.map(({ path, isIt }, index) => path && counts.get(names[index]) !== 1 ? plain(withIt(path, isIt)) : names[index]);
}
/** The other exact spellings, in the order in which they are tried. Only the last drops the `describe` names. */
const SPELLINGS = [
    (_, full) => [plain(full)],
    (path, full) => [path, full].map((parts) => parts.map((part, i) => (i < parts.length - 1 ? `\`${part}\`` : part)).join(ARROW)),
    (path, full) => [path.join(' '), full.join(' ')],
    (path, full) => [...path.slice(-1), ...full.slice(-1)],
];
/** A name without case and punctuation, with and without a leading `test` or `it`. */
function looseKeys(name) {
    const text = readable(name);
    const bare = text.replace(/^(?:[Tt]est|TEST|[Ii]t|IT)(?![a-z\d])/, '');
    return [text, bare]
        .map((form) => form.toLowerCase().replace(/[^\p{L}\p{N}\p{M}\p{So}]+/gu, ''))
        .filter(Boolean);
}
const signsIn = (name) => name.match(/[<>=+]|(?<!\w)-(?=\d)/g)?.join('') ?? '';
/** As "total < 0" does from "total > 0". A name in the form of a method's has no way to show them. */
function differsInSigns(spelling, path) {
    const forms = [plain(path), path.join(' '), path.at(-1) ?? ''];
    return /\W/.test(spelling) && !forms.map(signsIn).includes(signsIn(spelling));
}
/** Finds a file's tests by name. More than one result means that the name is ambiguous. */
class PestNames {
    tests;
    nodes;
    written;
    cachedSpellings;
    cachedLoose;
    cachedLengths;
    constructor(tests, nodes) {
        this.tests = tests;
        this.nodes = nodes;
        this.written = groupBy(tests.filter(({ name }) => name !== undefined), ({ name }) => name ?? '');
    }
    exact(name) {
        return this.written.get(name) ?? this.spellings.find((tier) => tier.has(name))?.get(name) ?? [];
    }
    /** Whether it is an exact name with all of the test's `describe` names. */
    isFullName(name) {
        return this.written.has(name) || this.spellings.slice(0, -1).some((tier) => tier.has(name));
    }
    loose(name) {
        this.cachedLoose ??= [
            this.index((path, full) => [path, full].flatMap((parts) => looseKeys(parts.join(' ')))),
            this.index((path) => looseKeys(path.at(-1) ?? '')),
        ];
        const keys = looseKeys(name);
        for (const tier of this.cachedLoose) {
            const found = new Set(keys.flatMap((key) => tier.get(key) ?? []));
            if (found.size > 0)
                return [...found];
        }
        return [];
    }
    /** The longest exact name that the text begins with. */
    longestPrefix(text) {
        this.cachedLengths ??= [
            ...new Set([this.written, ...this.spellings].flatMap((tier) => Array.from(tier.keys(), (key) => key.length))),
        ].sort((a, b) => b - a);
        const length = this.cachedLengths.find((n) => endsName(text, n) && this.exact(text.slice(0, n)).length > 0);
        return length ? text.slice(0, length) : undefined;
    }
    get spellings() {
        return (this.cachedSpellings ??= SPELLINGS.map((spell) => this.index(spell)));
    }
    index(keysOf) {
        const index = new Map();
        this.tests.forEach((test, position) => {
            const node = this.nodes[position];
            for (const key of node?.path ? keysOf(node.path, withIt(node.path, node.isIt)) : []) {
                const found = index.get(key);
                if (!found)
                    index.set(key, [test]);
                else if (found.at(-1) !== test)
                    found.push(test);
            }
        });
        return index;
    }
}
/** Whether a name can end after `length` bytes of a `@see` tag's text, the rest being a description. */
function endsName(text, length) {
    if (length >= text.length)
        return length === text.length;
    return /^(?:[ \t](?!> )|\(\)|[.,;:](?:[ \t]|$))/.test(text.slice(length, length + 3));
}

;// CONCATENATED MODULE: ./src/core/project/holder.ts



function holdersIn(source, layout) {
    const { classes, tests, hasUnknownTests, unlinkableTests } = source.outline;
    const holders = classes.map((declared) => {
        const holder = { name: declared.name, keys: [fold(declared.name)], source, declared, ends: [] };
        holder.ends = declared.methods.map((node) => ({ holder, name: node.name, node }));
        return holder;
    });
    if (tests.length + unlinkableTests.length === 0 && !(hasUnknownTests && source.side === 'test'))
        return holders;
    const names = layout.pestClassNames(source.path);
    const name = names[0] ?? '';
    const isClassFile = holders.some((holder) => fold(shortName(holder.name)) === fold(shortName(name)));
    if (tests.length === 0 && isClassFile)
        return holders;
    // Pest's own name for the class begins with P\.
    const keys = [...names, `P\\${name}`].map(fold);
    const suite = { name, keys, source, declared: undefined, ends: [] };
    const written = writtenNames(tests);
    suite.ends = tests.map((node, index) => ({ holder: suite, name: written[index], node }));
    return [...holders, suite];
}
function labelOf(className, member) {
    return readable(member === undefined ? className : `${className}::${member}`);
}
const endLabel = (end) => labelOf(end.holder.name, end.name ?? '(computed name)');

;// CONCATENATED MODULE: ./src/core/links/moved.ts


/** The one class on the other side that a name which leads nowhere must mean. */
function movedTarget(resolver, from, written, direct, targetIn) {
    const isGone = direct.status === 'gone' && !direct.holder;
    // Unless it was never imported, a name that we cannot see may well be a dependency's.
    const isUnseen = direct.status === 'unverified' && !direct.holder && written.className.includes('\\');
    if (!isGone && !(isUnseen && written.unimported !== undefined))
        return undefined;
    const [candidate, rival] = resolver.classes
        .withShortName(shortName(written.className))
        .flatMap((holder) => {
        const target = targetIn(holder);
        const resolution = resolver.resolveIn(holder, target.member, from.holder.source);
        return resolution.status === 'found' ? [{ target, resolution: { ...resolution, isStale: true } }] : [];
    });
    if (!candidate || rival)
        return undefined;
    const { holder, end } = candidate.resolution;
    const typed = written.unimported;
    const wasNeverImported = typed !== undefined && (!typed.includes('\\') || holder.keys.includes(fold(typed)));
    const linksBack = () => (end ? [end] : holder.ends).some((other) => pointsAt(resolver, other, from));
    return wasNeverImported || (isGone && linksBack()) ? candidate : undefined;
}
/** By its short name too, if need be, as both classes may have moved at once. */
function pointsAt(resolver, other, end) {
    const { source } = other.holder;
    return other.node.markers.some(({ form, value }) => {
        if (value.type !== 'target')
            return false;
        const lookup = resolver.classes.find(value.className);
        const hasMoved = lookup.status === 'gone' && fold(shortName(value.className)) === fold(shortName(end.holder.name));
        const holders = lookup.status === 'found' ? resolver.nearest(lookup.holders, source) : hasMoved ? [end.holder] : [];
        return holders.some((holder) => {
            const { member } = form === 'see' ? resolver.withoutDescription(value, holder) : value;
            const resolution = resolver.resolveIn(holder, member, source);
            if (resolution.status !== 'found')
                return false;
            return resolution.end ? resolution.end === end : resolver.members.descendsFrom(holder, end.holder);
        });
    });
}

;// CONCATENATED MODULE: ./src/core/links/references.ts
// Turns the markers on one method or test into references: a marker with what it points at.







function referencesOf(resolver, from, markers) {
    let links = [];
    let tags = [];
    for (const marker of markers) {
        if (marker.form === 'see')
            tags = extended(tags, marker);
        else if (marker.value.type === 'target') {
            const target = marker.value;
            const direct = resolver.resolve(target, from.holder.source);
            const resolution = direct.status === 'found'
                ? direct
                : (movedTarget(resolver, from, target, direct, () => target)?.resolution ?? direct);
            links = extended(links, { from, marker, target, resolution });
        }
    }
    if (tags.length === 0)
        return links;
    const doubtful = links.filter(({ resolution }) => resolution.status !== 'found' || resolution.isStale);
    const named = doubtful.length > 0 ? byName(doubtful) : undefined;
    return tags
        .map((tag) => seeReference(resolver, from, tag, named))
        .filter((tag) => tag !== undefined)
        .concat(links);
}
/** Undefined for the many `@see` tags that are documentation, and neither a link nor provably dangling. */
function seeReference(resolver, from, marker, doubtfulLinks) {
    const { source } = from.holder;
    const { value } = marker;
    const lookup = resolver.classes.find(value.className);
    const holder = lookup.status === 'found' ? resolver.nearest(lookup.holders, source)[0] : undefined;
    const target = resolver.withoutDescription(value, holder);
    const resolution = resolver.resolve(target, source);
    // A tag that repeats a link beside it shares that link's fate. Otherwise "adds twice", once
    // deleted, would be read as the test "adds" with a description.
    const twin = twinOf(value, doubtfulLinks);
    const matched = resolution.status === 'found' ? (target.member?.length ?? 0) : -1;
    if (twin && (twin.target.member?.length ?? 0) > matched) {
        const { status } = twin.resolution;
        const shared = {
            from,
            marker,
            target: { ...value, member: twin.target.member },
            resolution: twin.resolution,
        };
        return status === 'found' || status === 'gone' ? shared : undefined;
    }
    if (resolution.status !== 'found' && (value.member !== undefined || value.unimported === undefined)) {
        const moved = movedTarget(resolver, from, target, resolution, (to) => resolver.withoutDescription(value, to));
        if (moved)
            return { from, marker, ...moved };
    }
    const reference = { from, marker, target, resolution };
    switch (resolution.status) {
        case 'found':
            return isProse(value, resolution.holder) ? undefined : reference;
        case 'broken':
            return resolution.source.side === source.side ? undefined : reference;
        case 'gone':
            return isDangling(resolver, value, target, resolution.holder) ? reference : undefined;
        default:
            return undefined;
    }
}
/** The link whose name is the longest that the tag's text begins with. */
function twinOf({ className, member: text }, links) {
    if (!links)
        return undefined;
    if (text === undefined)
        return links.byName.get(nameKey(className, undefined))?.[0];
    for (const length of links.lengths) {
        const twin = endsName(text, length) && links.byName.get(nameKey(className, text.slice(0, length)))?.[0];
        if (twin)
            return twin;
    }
    return undefined;
}
const nameKey = (className, member) => labelOf(fold(className), member);
function byName(links) {
    return {
        byName: groupBy(links, ({ target }) => nameKey(target.className, target.member)),
        lengths: [...new Set(links.map(({ target }) => target.member?.length ?? 0))].sort((a, b) => b - a),
    };
}
/** "@see cart rules" is a sentence, even where there is a class Cart. */
function isProse({ member, unimported, className }, holder) {
    return member === undefined && unimported !== undefined && shortName(className) !== shortName(holder.name);
}
function isDangling(resolver, tag, target, holder) {
    const { className, member: text, unimported } = tag;
    const isTest = holder ? holder.source.side === 'test' : /Test$|(?:^|\\)Tests?\\/.test(className);
    // A class in no namespace may be an extension's, or an alias that a framework registers.
    if (!holder && (unimported !== undefined || (!className.includes('\\') && !isTest)))
        return false;
    if (text === undefined) {
        const { classes } = resolver;
        return !classes.isNamespace(className) && !classes.declaresFunctionOrConstant(shortName(className));
    }
    // The rest of the line may be another tag or another target, which would go with it.
    if (/\s@[a-z]|[\s,]\\?[A-Z][\w\\]*::/.test(text))
        return false;
    if (holder && !holder.declared)
        return true;
    if (holder && !/^test/i.test(text) && resolver.members.isOpenEnded(holder))
        return false;
    if (holder && resolver.members.mayBeField(holder, target.member ?? ''))
        return false;
    const isMethodLike = /^(?:(?!class\b)[a-z_\x80-\xff][\w\x80-\xff]*(?![\w\x80-\xff*{[<-])|[A-Z][\w\x80-\xff]*\()/.test(text);
    return isMethodLike || (!holder && isTest && !/^(?:\$|class\b|[A-Z\d_]+(?:\s|$))/.test(text));
}

;// CONCATENATED MODULE: ./src/core/php/builtin-classes.ts
// PHP's own classes have no file, so without this a link to one would look like a link to nothing.
const FAMILIES = /^(?:Spl|Reflection|DOM|Intl|PDO|Phar|Soap|SQLite3|SimpleXML|XML|OpenSSL|Imagick|Recursive|mysqli)(?:[A-Z_]|$)|^Date(?:Time|Interval|Period|Malformed|Invalid|\w*(?:Error|Exception)$)|^(?:Curl|CURL)(?:\w*Handle|\w*File)$/;
const NAMES = new Set(`__PHP_Incomplete_Class AllowDynamicProperties AppendIterator ArgumentCountError ArithmeticError ArrayAccess
  ArrayIterator ArrayObject AssertionError Attribute BackedEnum BadFunctionCallException BadMethodCallException
  CachingIterator CallbackFilterIterator ClosedGeneratorException Closure Collator CompileError Countable
  DeflateContext DelayedTargetValidation Deprecated Directory DirectoryIterator DivisionByZeroError
  DomainException EmptyIterator Error ErrorException Exception FFI Fiber FiberError FilesystemIterator
  FilterIterator finfo GdFont GdImage Generator GlobIterator GMP HashContext ImagickException InfiniteIterator
  InflateContext InternalIterator InvalidArgumentException Iterator IteratorAggregate IteratorIterator
  JsonException JsonSerializable LengthException LibXMLError LimitIterator Locale LogicException Memcached
  MessageFormatter MultipleIterator NoDiscard NoRewindIterator Normalizer NumberFormatter OuterIterator
  OutOfBoundsException OutOfRangeException OverflowException Override ParentIterator ParseError php_user_filter
  PhpToken PropertyHookType RangeException Redis RedisCluster Reflector RegexIterator RequestParseBodyException
  ResourceBundle ReturnTypeWillChange RoundingMode RuntimeException SeekableIterator SensitiveParameter
  SensitiveParameterValue Serializable SessionHandler SessionHandlerInterface SessionIdInterface
  SessionUpdateTimestampHandlerInterface Socket SodiumException Spoofchecker stdClass StreamBucket Stringable
  Throwable Transliterator Traversable TypeError UnderflowException UnexpectedValueException UnhandledMatchError
  UnitEnum ValueError WeakMap WeakReference XSLTProcessor ZipArchive`
    .toLowerCase()
    .split(/\s+/));
function isBuiltinClass(name) {
    if (name.includes('\\') || name.endsWith('Test'))
        return false;
    return NAMES.has(name.toLowerCase()) || FAMILIES.test(name);
}

;// CONCATENATED MODULE: external "node:path"
const external_node_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __nccwpck_require__(9547);
;// CONCATENATED MODULE: ./src/core/php/lines.ts

// Further into a line than this a column counts bytes, so that one huge line stays linear.
const LONGEST_DECODED_PREFIX = 2000;
/** Answers questions about the line that holds an offset. */
class Lines {
    text;
    starts = [0];
    constructor(text) {
        this.text = text;
        const separator = text.includes('\n') ? '\n' : '\r';
        for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) {
            this.starts.push(at + 1);
        }
    }
    position(offset) {
        const index = this.indexOf(offset);
        const prefix = this.text.slice(this.starts[index], offset);
        const width = prefix.length > LONGEST_DECODED_PREFIX ? prefix.length : readable(prefix).length;
        return { line: index + 1, column: width + 1 };
    }
    start(offset) {
        return this.starts[this.indexOf(offset)] ?? 0;
    }
    /** Where the line's text ends, before its line end. */
    end(offset) {
        const next = this.starts[this.indexOf(offset) + 1];
        return next === undefined ? this.text.length : next - this.endingBefore(next).length;
    }
    nextStart(offset) {
        return this.starts[this.indexOf(offset) + 1] ?? this.text.length;
    }
    /** The line's own line end, so that a file with mixed ends stays consistent around an edit. */
    ending(offset) {
        const index = this.indexOf(offset);
        const next = this.starts[index + 1] ?? this.starts[index];
        return next ? this.endingBefore(next) : '\n';
    }
    indent(offset) {
        const start = this.start(offset);
        return this.text.slice(start, this.skipBlanks(start));
    }
    beginsLine(offset) {
        return this.skipBlanks(this.start(offset)) >= offset;
    }
    endsLine(offset) {
        return this.skipBlanks(offset) >= this.end(offset);
    }
    skipBlanks(offset) {
        let at = offset;
        while (this.text[at] === ' ' || this.text[at] === '\t')
            at++;
        return at;
    }
    endingBefore(start) {
        return this.text.startsWith('\r\n', start - 2) ? '\r\n' : this.text.charAt(start - 1);
    }
    indexOf(offset) {
        let [low, high] = [0, this.starts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((this.starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return low;
    }
}

// EXTERNAL MODULE: ./src/core/project/input-error.ts
var input_error = __nccwpck_require__(1066);
;// CONCATENATED MODULE: ./src/core/project/composer.ts





const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const objectIn = (value) => (isObject(value) ? value : {});
const stringsIn = (value) => [value].flat().filter((item) => typeof item === 'string');
function joinPath(folder, path) {
    const joined = external_node_path_namespaceObject.posix.join(folder, path.replaceAll('\\', '/')).replace(/\/$/, '');
    return joined === '.' ? '' : joined;
}
function packageOf(folder, manifest) {
    return {
        folder,
        vendorFolder: joinPath(folder, stringsIn(objectIn(manifest.config)['vendor-dir'])[0] ?? 'vendor'),
        autoload: autoloadOf(folder, manifest.autoload),
        autoloadDev: autoloadOf(folder, manifest['autoload-dev']),
        requires: Object.keys({ ...objectIn(manifest.require), ...objectIn(manifest['require-dev']) }),
    };
}
function autoloadOf(folder, section) {
    const rules = objectIn(section);
    const mappings = ['psr-4', 'psr-0'].flatMap((standard) => Object.entries(objectIn(rules[standard])).flatMap(([prefix, folders]) => stringsIn(folders).map((path) => {
        const isPsr0 = standard === 'psr-0';
        const name = utf8Bytes(prefix).replace(/^\\/, '');
        const closed = isPsr0 || !name || name.endsWith('\\') ? name : `${name}\\`;
        return { prefix: closed, folder: joinPath(folder, path), isPsr0 };
    })));
    const others = [...stringsIn(rules.classmap), ...stringsIn(rules.files)].map((path) => joinPath(folder, path));
    return { mappings, paths: [...mappings.map((mapping) => mapping.folder), ...others] };
}
/** Where Composer's autoloader would look for a class. */
function pathsFor(className, mappings) {
    const folded = fold(className);
    return mappings
        .filter(({ prefix }) => folded.startsWith(fold(prefix)))
        .map(({ prefix, folder, isPsr0 }) => {
        const rest = isPsr0 ? className.replace(/_(?=[^\\]*$)/g, '\\') : className.slice(prefix.length);
        return joinPath(folder, `${readable(rest)}.php`);
    });
}
/** Undefined if there is no such file. Throws an `InputError` that names the line if it is broken. */
function readJson(files, path) {
    let bytes;
    try {
        bytes = files.read(path)?.replace(/^\xef\xbb\xbf/, '');
    }
    catch (error) {
        throw new input_error/* InputError */.dz(`${path} cannot be read: ${(0,input_error/* messageOf */.bD)(error)}. Check its permissions.`);
    }
    if (bytes === undefined)
        return undefined;
    try {
        return JSON.parse(readable(bytes));
    }
    catch {
        // JSON.parse does not say where on every version of Node.
        const errors = [];
        (0,main.parse)(bytes, errors, { disallowComments: true });
        const { line, column } = new Lines(bytes).position(errors[0]?.offset ?? 0);
        const why = errors[0] ? (0,main.printParseErrorCode)(errors[0].error).replace(/\B[A-Z]/g, ' $&') : 'syntax error';
        throw new input_error/* InputError */.dz(`${path}:${line}:${column} is not valid JSON (${why.toLowerCase()}). Mend it, and check it with "composer validate".`);
    }
}
function readPackage(files, folder) {
    const path = joinPath(folder, 'composer.json');
    const manifest = readJson(files, path) ?? {};
    const invalid = (key, shape) => {
        const text = files.read(path) ?? '';
        const { line } = new Lines(text).position(text.indexOf(`"${key}"`));
        return new input_error/* InputError */.dz(`${path}:${line} is not valid: ${shape}. Mend it, and check it with "composer validate".`);
    };
    if (!isObject(manifest))
        throw invalid('', 'it must hold a JSON object');
    // PHP writes an empty object as [].
    const isMap = (value) => value === undefined || isObject(value) || JSON.stringify(value) === '[]';
    for (const key of ['autoload', 'autoload-dev']) {
        if (!isMap(manifest[key]))
            throw invalid(key, `"${key}" must be an object`);
        const psr4 = objectIn(manifest[key])['psr-4'];
        if (!isMap(psr4) ||
            Object.values(objectIn(psr4))
                .flat()
                .some((value) => typeof value !== 'string')) {
            throw invalid(key, `"${key}.psr-4" must map namespaces to folders`);
        }
    }
    return packageOf(folder, manifest);
}

// EXTERNAL MODULE: ./src/core/project/file-set.ts
var file_set = __nccwpck_require__(2254);
;// CONCATENATED MODULE: ./src/core/project/layout.ts




const TEST_FOLDER = /(?:^|\/)tests?\//i;
/** What the project's `composer.json` files say about paths and names. */
class Layout {
    packages;
    root;
    byFolder = new Map();
    broken = new Map();
    sideOfPath = new Map();
    devMappings;
    defaultMappings;
    mainMappings;
    ownPrefixes;
    constructor(files, nestedManifests) {
        this.root = readPackage(files, '');
        this.byFolder.set('', this.root);
        for (const path of nestedManifests) {
            const folder = (0,file_set/* foldersAbove */.Zv)(path)[0] ?? '';
            try {
                this.byFolder.set(folder, readPackage(files, folder));
            }
            catch (error) {
                // Fixtures and templates hold broken manifests, so one matters only if links lie below it.
                if (!(error instanceof input_error/* InputError */.dz))
                    throw error;
                this.broken.set(folder, error);
                this.byFolder.set(folder, packageOf(folder, {}));
            }
        }
        const packages = (this.packages = [...this.byFolder.values()]);
        const deepestFirst = (mappings) => mappings.sort((a, b) => b.folder.length - a.folder.length);
        this.devMappings = deepestFirst(packages.flatMap(({ autoloadDev }) => autoloadDev.mappings));
        this.mainMappings = deepestFirst(packages.flatMap(({ autoload }) => autoload.mappings));
        this.defaultMappings = packages.map(({ folder }) => ({
            prefix: 'Tests\\',
            folder: joinPath(folder, 'tests'),
            isPsr0: false,
        }));
        for (const { autoloadDev } of packages)
            for (const path of autoloadDev.paths)
                this.sideOfPath.set(path, 'test');
        for (const { autoload } of packages)
            for (const path of autoload.paths)
                this.sideOfPath.set(path, 'production');
        this.ownPrefixes = packages
            .filter(({ folder }) => !TEST_FOLDER.test(folder.replace(/[^/]*$/, '')))
            .flatMap(({ autoload, autoloadDev }) => [...autoload.mappings, ...autoloadDev.mappings])
            .map(({ prefix }) => fold(prefix))
            .concat('tests\\')
            .filter(Boolean);
    }
    sideOf(path) {
        if (TEST_FOLDER.test(path))
            return 'test';
        for (let part = path;; part = part.slice(0, Math.max(part.lastIndexOf('/'), 0))) {
            const side = this.sideOfPath.get(part);
            if (side !== undefined || !part)
                return side ?? 'production';
        }
    }
    packageOf(path) {
        return (this.byFolder.get((0,file_set/* foldersAbove */.Zv)(path).find((folder) => this.byFolder.has(folder)) ?? '') ?? this.root);
    }
    /** Throws if the names of the file's tests depend on a broken manifest. */
    assertReadable(path) {
        if (this.broken.size === 0)
            return;
        for (const [folder, error] of this.broken)
            if ((0,file_set/* isUnder */.Jo)(path, folder))
                throw error;
    }
    /** The class of a Pest file: first the name that we write, then others that we read. */
    pestClassNames(path) {
        const nameBy = (prefix, rest) => prefix + classNameOfPath(rest);
        const below = (folder) => (folder ? path.slice(folder.length + 1) : path);
        const names = [this.devMappings, this.defaultMappings, this.mainMappings]
            .flatMap((mappings) => mappings.filter(({ folder, isPsr0 }) => !isPsr0 && (0,file_set/* isUnder */.Jo)(path, folder)))
            .map(({ prefix, folder }) => nameBy(prefix, below(folder)));
        return [...names, nameBy('Tests\\', below(this.packageOf(path).folder).replace(/^tests?\//i, ''))];
    }
    expectedPaths(className) {
        return pathsFor(className, [...this.devMappings, ...this.mainMappings, ...this.defaultMappings]);
    }
    /** The length of the longest namespace prefix of the project's that the class begins with, or 0. */
    ownPrefixLength(className) {
        return longestPrefix(className, this.ownPrefixes);
    }
}
/** A colon or a backslash in a file's name would read as part of a link's own syntax. */
const classNameOfPath = (path) => utf8Bytes(path.slice(0, -'.php'.length)).replace(/[:\\]/g, '_').replaceAll('/', '\\');
function longestPrefix(className, foldedPrefixes) {
    const folded = fold(className);
    return foldedPrefixes.reduce((most, prefix) => (folded.startsWith(prefix) ? Math.max(most, prefix.length) : most), 0);
}

// EXTERNAL MODULE: ./src/core/php/load-parser.cjs
var load_parser = __nccwpck_require__(593);
var load_parser_default = /*#__PURE__*/__nccwpck_require__.n(load_parser);
;// CONCATENATED MODULE: ./src/core/php/parser.ts

/** A file's statements, or undefined if php-parser rejects it, as it does some valid PHP. */
function parse(code) {
    const { Engine } = load_parser_default()();
    // A fresh engine each time: the lexer keeps state after an error.
    const engine = new Engine({ parser: { version: '8.5' }, lexer: { short_tags: true } });
    try {
        return engine.parseCode(code, '').children;
    }
    catch {
        return undefined;
    }
}
function nameOf(node) {
    if (typeof node === 'string')
        return node;
    if (typeof node?.name !== 'string')
        return undefined;
    return node.resolution === 'rn' ? `namespace\\${node.name}` : node.name;
}

;// CONCATENATED MODULE: ./src/core/php/strings.ts

const ESCAPES = { n: '\n', r: '\r', t: '\t', v: '\v', e: '\x1b', f: '\f' };
const DOUBLE_QUOTED_ESCAPE = /\\(?:([nrtvef\\$"])|([0-7]{1,3})|x([\dA-Fa-f]{1,2})|u\{([\dA-Fa-f]+)\})/g;
/** The bytes of a literal. php-parser's own value mixes code points with bytes, so it is not used. */
function unquote(literal) {
    const quoted = literal.startsWith("'") ? literal : literal.replace(/^b/i, '');
    const inner = quoted.slice(1, -1);
    if (quoted.startsWith("'"))
        return !inner.includes('\\\\') && !inner.includes("'") ? inner : inner.replace(/\\([\\'])/g, '$1');
    return inner.replace(DOUBLE_QUOTED_ESCAPE, (all, char, octal, hex, point) => {
        if (char)
            return ESCAPES[char] ?? char;
        if (octal)
            return String.fromCharCode(parseInt(octal, 8) & 0xff);
        if (hex)
            return String.fromCharCode(parseInt(hex, 16));
        const code = parseInt(point ?? '', 16);
        return code > 0x10ffff ? all : utf8Bytes(String.fromCodePoint(code));
    });
}
/** Whether bytes can stand in a file as they are: on one line, and without mixing two encodings. */
function canStandRaw(bytes, file) {
    if (/[^ -~\x80-\xff]/.test(bytes))
        return false;
    const encoding = encodingOf(bytes);
    return encoding === 'ascii' || file.encoding === 'ascii' || file.encoding === encoding;
}
/** A literal that PHP reads back as exactly these bytes. */
function quote(bytes, file) {
    if (canStandRaw(bytes, file))
        return `'${bytes.replace(/\\(?=[\\']|$)|'/g, '\\$&')}'`;
    const escaped = bytes.replace(/[\\$"]|[^ -~]/g, (char) => {
        if ('\\$"'.includes(char))
            return `\\${char}`;
        const letter = Object.keys(ESCAPES).find((key) => ESCAPES[key] === char);
        return `\\${letter ?? `x${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`}`;
    });
    return `"${escaped}"`;
}

;// CONCATENATED MODULE: ./src/core/php/arguments.ts




// A lone string and the spellings that we write ourselves, which are nearly all there are, need no parser.
const PLAIN_STRING = /^(?:'[^']*'|"[^"$]*")$/;
const PLAIN_CLASS = new RegExp(String.raw `^(${QUALIFIED_NAME})::class(?: ?\. ?'([^'\\]*)')?$`);
/** Splits the argument list that opens at the scanner's token. */
function readArguments(scanner) {
    let args = [];
    scanner.expect('(');
    while (!scanner.accept(')')) {
        if (scanner.is(','))
            throw scanner.unexpected();
        const { start } = scanner;
        let name;
        let valueStart = start;
        if (scanner.accept('name') && scanner.is(':')) {
            name = scanner.text.slice(start, scanner.previousEnd);
            scanner.next();
            valueStart = scanner.start;
        }
        while (!scanner.is(',') && !scanner.is(')')) {
            if (scanner.is(';') || scanner.is('end'))
                throw scanner.unexpected('")"');
            scanner.skip();
        }
        const comma = scanner.is(',') ? scanner.start : undefined;
        args = extended(args, { start, end: scanner.previousEnd, comma, name, valueStart });
        scanner.accept(',');
    }
    return args;
}
function argumentFor(args, position, name) {
    const positional = args[position];
    return positional && !positional.name ? positional : args.find((arg) => arg.name === name);
}
const valueSource = (text, arg) => text.slice(arg.valueStart, arg.end);
/** Undefined if only running the code would tell. */
function evaluate(source, scope) {
    if (PLAIN_STRING.test(source))
        return { text: unquote(source), unimported: undefined };
    const plain = PLAIN_CLASS.exec(source);
    if (plain)
        return classConstant(plain[1], scope, plain[2]);
    const pending = [parse(`<?php (${source}\n);`)?.[0]?.expression];
    const parts = [];
    while (pending.length > 0) {
        const node = pending.pop();
        if (node?.kind === 'bin' && node.type === '.') {
            pending.push(node.right, node.left);
            continue;
        }
        const part = node && evaluateOperand(node, scope);
        if (!part)
            return undefined;
        parts.push(part);
    }
    return { text: parts.map((part) => part.text).join(''), unimported: parts[0]?.unimported };
}
function evaluateOperand(node, scope) {
    if (node.kind === 'string' && node.raw)
        return { text: unquote(node.raw) };
    if (node.kind === 'nowdoc' && typeof node.value === 'string')
        return { text: node.value };
    if (node.kind === 'staticlookup' && node.what?.kind === 'name' && node.offset?.kind === 'identifier') {
        if (nameOf(node.offset)?.toLowerCase() === 'class')
            return classConstant(nameOf(node.what), scope);
    }
    return undefined;
}
function classConstant(name, scope, suffix = '') {
    if (!name || isRelativeClass(name))
        return undefined;
    const resolved = resolveName(name, scope);
    return suffix ? { text: resolved.text + suffix, unimported: resolved.unimported } : resolved;
}

;// CONCATENATED MODULE: ./src/core/php/marker-value.ts


/** What a marker's arguments say: `(class, member)`, `'class::member'`, a class alone or a placeholder. */
function markerValue(text, scope, role, classArg, memberArg) {
    const memberSource = memberArg && valueSource(text, memberArg);
    const hasMember = memberSource !== undefined && !/^\\?null$/i.test(memberSource);
    const classSource = valueSource(text, classArg);
    const first = evaluate(classSource, scope);
    const second = hasMember ? evaluate(memberSource, scope) : undefined;
    const source = hasMember ? `${classSource}, ${memberSource}` : classSource;
    if (!first || (hasMember && !second))
        return { type: 'computed', source };
    if (first.text.startsWith('@'))
        return second ? { type: 'malformed', source } : { type: 'placeholder', id: first.text };
    const cut = first.text.indexOf('::');
    const written = cut < 0 ? first.text : first.text.slice(0, cut);
    const member = cut < 0 ? second?.text : first.text.slice(cut + 2);
    const isQualified = written.includes('\\');
    // A Pest file's class comes from its path, so it may hold characters that no PHP name can.
    const isPlausible = isQualified && role === 'tested-by'
        ? !written.endsWith('\\') && !written.includes('\\\\')
        : isClassName(written);
    if (!isPlausible || (cut >= 0 && second))
        return { type: 'malformed', source };
    const isLiteral = classSource.startsWith("'") || classSource.startsWith('"');
    return {
        type: 'target',
        className: written.startsWith('\\') ? written.slice(1) : written,
        member,
        unimported: isLiteral && !isQualified ? written : first.unimported,
    };
}

;// CONCATENATED MODULE: ./src/core/php/read-attributes.ts






const ROLES = ['tested-by', 'covers', 'links'];
const BY_BARE_NAME = new Map(ROLES.map((role) => [fold(ATTRIBUTE_NAMES[role]), role]));
const BY_FULL_NAME = new Map(ROLES.flatMap((role) => {
    const name = `${ATTRIBUTE_NAMESPACE}\\${ATTRIBUTE_NAMES[role]}`;
    return [
        [name, role],
        [fold(name), role],
    ];
}));
/** Reads the run of `#[...]` groups at the scanner's token, if there is one. */
function readAttributes(scanner, scope, syntax) {
    const markers = [];
    while (scanner.is('#[')) {
        const group = { start: scanner.start, end: scanner.end, items: [] };
        scanner.next();
        do {
            group.items = extended(group.items, readAttribute(scanner, scope, group, markers, syntax));
        } while (scanner.accept(',') && !scanner.is(']'));
        scanner.expect(']');
        group.end = scanner.previousEnd;
    }
    return compact(markers);
}
/** The syntax of a method's link attributes, by each marker's `at`. */
function attributeSyntaxOf(text, method) {
    const syntax = new Map();
    readAttributes(new Scanner(text, method), method.scope, syntax);
    return syntax;
}
/** The markers on parameters or property hooks: those directly inside a pair of brackets. */
function markersWithin(text, brackets, scope) {
    if (!text.slice(brackets.start, brackets.end).includes('#['))
        return [];
    const scanner = new Scanner(text, { start: brackets.start + 1, end: brackets.end - 1 });
    const markers = [];
    while (!scanner.is('end')) {
        if (scanner.is('#['))
            for (const marker of readAttributes(scanner, scope))
                markers.push(marker);
        else
            scanner.skip();
    }
    return markers;
}
function readAttribute(scanner, scope, group, markers, syntax) {
    const { start, end: nameEnd, text } = scanner;
    const ours = identify(scanner.name(), scope);
    const args = ours && scanner.is('(') ? readArguments(scanner) : [];
    if (!ours && scanner.is('('))
        scanner.skip();
    const item = { start, end: scanner.previousEnd, comma: scanner.is(',') ? scanner.start : undefined };
    if (!ours)
        return item;
    const { role, unimportedAs } = ours;
    const classArg = argumentFor(args, 0, role === 'tested-by' ? 'testClass' : 'class');
    const memberArg = argumentFor(args, 1, role === 'tested-by' ? 'testMethod' : 'method');
    const value = classArg && args.length === (memberArg ? 2 : 1)
        ? markerValue(text, scope, role, classArg, memberArg)
        : { type: 'malformed', source: text.slice(start, item.end) };
    const at = start === group.start + 2 ? group.start : start;
    markers.push({ form: 'attribute', role, at, value, unimportedAs });
    syntax?.set(at, { group, item, name: { start, end: nameEnd }, classArg, memberArg });
    return item;
}
function identify(written, scope) {
    const { text: resolved, unimported } = resolveName(written, scope);
    const imported = BY_FULL_NAME.get(resolved) ?? BY_FULL_NAME.get(fold(resolved));
    if (imported)
        return { role: imported };
    const bare = unimported ? BY_BARE_NAME.get(fold(written)) : undefined;
    return bare && { role: bare, unimportedAs: resolved };
}

;// CONCATENATED MODULE: ./src/core/php/read-see-tags.ts


// Only a tag that begins its line and names a class: URLs, functions and `{@see}` in prose do not match.
const SEE_TAG = new RegExp(String.raw `^([ \t]*(?:\*+[ \t]*)?)(@see[ \t]+)(${QUALIFIED_NAME})(?:::(?=[^ \t\r\n])|(?![^ \t\r\n]))(.*)`, 'gm');
function readSeeTags(text, doc, scope) {
    const offset = doc.start + 3;
    const inner = text.slice(offset, doc.end - 2);
    const markers = [];
    if (!inner.includes('@see'))
        return markers;
    SEE_TAG.lastIndex = 0;
    for (let match = SEE_TAG.exec(inner); match; match = SEE_TAG.exec(inner)) {
        const [line, margin = '', tag = '', written = '', rest = ''] = match;
        if (isRelativeClass(written))
            continue;
        const at = offset + match.index + margin.length;
        const name = { start: at + tag.length, end: at + tag.length + written.length };
        // Not trimEnd(), which takes the byte 0xA0 at the end of a UTF-8 letter for a space.
        let end = offset + match.index + line.length;
        while (text[end - 1] === ' ' || text[end - 1] === '\t')
            end--;
        const member = rest && text.startsWith('::', name.end) ? text.slice(name.end + 2, end) : undefined;
        const { text: className, unimported } = resolveName(written, scope);
        markers.push({
            form: 'see',
            role: 'see',
            at,
            name,
            end,
            value: { type: 'target', className, member, unimported },
        });
    }
    return compact(markers);
}

;// CONCATENATED MODULE: ./src/core/php/read-class.ts





const MODIFIERS = new Set([
    'public',
    'protected',
    'private',
    'static',
    'abstract',
    'final',
    'readonly',
    'var',
]);
const TYPE_TOKENS = new Set(['name', '?', '|', '&', '(']);
const PROMOTED_PARAMETER = /\b(?:public|protected|private|readonly)\b[^$,]{0,200}\$([\w\x80-\xff]+)/gi;
/** Reads a class, interface, trait or enum from after its keyword. An anonymous class has no name. */
function readClass(context, header, isAnonymous) {
    const { scanner, scope } = context;
    if (isAnonymous && scanner.is('('))
        scanner.skip();
    const declared = {
        keyword: header.keyword,
        start: header.start,
        end: header.start,
        isAbstract: header.isAbstract,
        doc: header.doc,
        name: isAnonymous ? '' : qualify(scope.namespace, scanner.name()),
        parent: undefined,
        interfaces: [],
        traits: [],
        traitRules: [],
        methods: [],
        fields: header.keyword === 'enum' ? ['name', 'value'] : [],
    };
    if (header.keyword === 'enum' && scanner.accept(':'))
        scanner.name();
    if (scanner.word() === 'extends') {
        const names = readNames(context);
        if (header.keyword === 'interface')
            declared.interfaces = names;
        else
            declared.parent = names[0];
    }
    if (scanner.word() === 'implements')
        declared.interfaces = readNames(context);
    const brace = scanner.start;
    scanner.expect('{');
    while (!scanner.accept('}')) {
        if (scanner.is('end'))
            throw neverClosed(scanner.text, brace);
        readMember(context, declared);
    }
    declared.end = scanner.previousEnd;
    return declared;
}
/** Reads the list after the keyword at the scanner's token. */
function readNames({ scanner, scope }) {
    const names = [];
    do {
        scanner.next();
        names.push(resolveName(scanner.name(), scope).text);
    } while (scanner.is(','));
    return names;
}
function readMember(context, declared) {
    const { scanner, scope } = context;
    const { start, previousEnd } = scanner;
    const attributes = readAttributes(scanner, scope);
    const head = scanner.start;
    let isPublic = true;
    let word = scanner.word();
    for (; MODIFIERS.has(word); word = scanner.word()) {
        if (word === 'private' || word === 'protected')
            isPublic = false;
        scanner.next();
        if (scanner.is('('))
            scanner.skip();
    }
    if (word === 'function') {
        declared.methods.push(readMethod(context, declared, { start, previousEnd, head, isPublic, attributes }));
        return;
    }
    context.addStrays(attributes);
    if (word === 'use')
        readTraitUse(context, declared);
    else if (word === 'const' || word === 'case' || scanner.start > head)
        readFields(context, declared);
    else
        throw scanner.unexpected('a method, property or constant');
}
function readMethod(context, declared, lead) {
    const { scanner, scope } = context;
    const { text, start: at } = scanner;
    scanner.next();
    scanner.accept('&');
    const doc = scanner.docAfter(lead.previousEnd);
    const name = scanner.name();
    const { parameters, body } = readSignatureAndBody(context);
    if (name.toLowerCase() === '__construct') {
        for (const [, field = ''] of text.slice(parameters.start, parameters.end).matchAll(PROMOTED_PARAMETER)) {
            declared.fields.push(field);
        }
    }
    if (!body)
        scanner.expect(';');
    const { start, head, isPublic, attributes } = lead;
    const markers = doc ? readSeeTags(text, doc, scope).concat(attributes) : attributes;
    const end = scanner.previousEnd;
    return {
        type: 'method',
        name,
        scope,
        doc,
        start,
        end,
        head,
        at,
        isPublic,
        body,
        markers,
    };
}
/** Reads any function from its parameter list on. */
function readSignatureAndBody(context) {
    const { scanner, scope } = context;
    if (!scanner.is('('))
        throw scanner.unexpected('"("');
    const parameters = scanner.take();
    context.addStrays(markersWithin(scanner.text, parameters, scope));
    if (scanner.word() === 'use') {
        scanner.next();
        scanner.skip();
    }
    if (scanner.accept(':')) {
        do {
            const isSecondName = scanner.is('name') && scanner.previousKind === 'name';
            if (isSecondName || !TYPE_TOKENS.has(scanner.kind))
                throw scanner.unexpected();
            scanner.skip();
        } while (!scanner.is('{') && !scanner.is(';'));
    }
    return { parameters, body: scanner.is('{') ? scanner.take() : undefined };
}
/** Reads a declaration of constants, properties or an enum case. */
function readFields(context, declared) {
    const { scanner, scope } = context;
    const { start } = scanner;
    const known = declared.fields.length;
    let inValue = false;
    let isClosed = false;
    const isProperty = !['const', 'case'].includes(scanner.word());
    while (!isClosed && !scanner.accept(';')) {
        const token = scanner.source();
        if (scanner.is('{')) {
            context.addStrays(markersWithin(scanner.text, scanner.take(), scope));
            isClosed = true;
        }
        else if (scanner.word() === 'function' && !scanner.isMember() && (inValue || isProperty)) {
            // A closure is a valid value. A named function here means that a semicolon is missing.
            scanner.next();
            if (!scanner.is('('))
                throw new UnreadablePhp('this declaration does not end with ";"', start);
            readSignatureAndBody(context);
        }
        else {
            const isField = !inValue && scanner.is(isProperty ? 'variable' : 'name');
            if (isField)
                declared.fields.push(isProperty ? token.slice(1) : token);
            if (token === '=' || token === ',')
                inValue = token === '=';
            if (!inValue && scanner.is('#['))
                throw scanner.unexpected('";"');
            scanner.skip();
        }
    }
    if (declared.fields.length === known)
        throw new UnreadablePhp('this declaration has no name', start);
}
function readTraitUse(context, declared) {
    const { scanner, scope } = context;
    for (const name of readNames(context))
        declared.traits.push(name);
    if (!scanner.is('{')) {
        scanner.expect(';');
        return;
    }
    const block = scanner.take();
    const use = parse(`<?php class C { use T ${scanner.text.slice(block.start, block.end)} }`)?.[0]?.body?.[0];
    if (!use)
        throw new UnreadablePhp('these trait rules are not valid', block.start);
    for (const rule of use.adaptations ?? []) {
        const trait = nameOf(rule.trait);
        const method = nameOf(rule.method) ?? '';
        const name = rule.kind === 'traitalias' ? nameOf(rule.as) : method;
        const resolved = { name: name ?? '', trait: trait && resolveName(trait, scope).text, method };
        if (name)
            declared.traitRules.push(resolved);
    }
}

;// CONCATENATED MODULE: ./src/core/php/read-imports.ts



/** Reads a `use` statement, from after the keyword at `start`, into the scope. */
function readImports(scanner, scope, start) {
    const items = [];
    const areClasses = readsClass(scanner);
    let prefix = '';
    for (;;) {
        const itemStart = scanner.start;
        const isClass = areClasses && (!prefix || readsClass(scanner));
        const name = (prefix + scanner.name()).replace(/^\\/, '');
        if (!prefix && name.endsWith('\\') && scanner.accept('{')) {
            prefix = name;
            continue;
        }
        let alias = shortName(name);
        if (scanner.word() === 'as') {
            scanner.next();
            alias = scanner.name();
        }
        const comma = scanner.is(',') ? scanner.start : undefined;
        const item = { start: itemStart, end: scanner.previousEnd, comma, name, alias, isClass };
        items.push(item);
        if (isClass)
            scope.imports.set(fold(alias), item);
        if (!scanner.accept(',') || scanner.is('}'))
            break;
    }
    if (prefix)
        scanner.expect('}');
    // A closing tag ends the statement too, but is not part of it.
    const end = scanner.source() === ';' ? scanner.end : scanner.previousEnd;
    scanner.expect(';');
    scope.statements.push({ start, end, items: compact(items) });
    if (scope.resolved.size > 0)
        scope.resolved.clear();
}
function readsClass(scanner) {
    const word = scanner.word();
    if (word !== 'function' && word !== 'const')
        return true;
    scanner.next();
    return false;
}

;// CONCATENATED MODULE: ./src/core/php/read-pest.ts




const CALL_ROLES = new Map([
    ['linksandcovers', 'covers'],
    ['links', 'links'],
]);
const WORD_OPERATORS = new Set(['and', 'or', 'xor', 'instanceof']);
/** Reads `->a(...)->b`, if that follows, and returns the markers in it. */
function readChain(scanner, scope, syntax) {
    let markers = [];
    while (scanner.is('->')) {
        const { start } = scanner;
        scanner.next();
        if (!scanner.is('name') && !scanner.is('variable') && !scanner.is('{'))
            throw scanner.unexpected('a name');
        const name = scanner.word();
        scanner.skip();
        const role = CALL_ROLES.get(name);
        const args = role && scanner.is('(') ? readArguments(scanner) : [];
        if (scanner.is('('))
            scanner.skip();
        const call = { name, start, args, end: scanner.previousEnd };
        syntax?.calls.push(call);
        if (!role)
            continue;
        for (const arg of args) {
            const at = args.length > 1 ? arg.start : start;
            const source = valueSource(scanner.text, arg);
            // As in the attribute's `(Cart::class, 'add')`, where 'add' would be taken for a class and pruned.
            const isMethodAlone = arg !== args[0] && /^["'][a-z_]\w*["']$/.test(source);
            const value = isMethodAlone
                ? { type: 'malformed', source }
                : markerValue(scanner.text, scope, role, arg);
            markers = extended(markers, { form: 'call', role, at, value, unimportedAs: undefined });
            syntax?.markers.set(at, { call, arg });
        }
    }
    return markers;
}
/** Throws if a chain's statement lacks its semicolon. */
function expectChainEnd(scanner) {
    const isFileEnd = scanner.is('end') && scanner.start >= scanner.text.length;
    if (isFileEnd || scanner.is('variable') || (scanner.is('name') && !WORD_OPERATORS.has(scanner.word())))
        throw scanner.unexpected('";"');
}
/** The markers of the tests that lie anywhere in a span, or undefined if no test does. */
function testsWithin(text, span, scope) {
    if (!/(?:test|it)\s*\(/i.test(text.slice(span.start, span.end)))
        return undefined;
    let markers;
    const scanner = new Scanner(text, span);
    while (!scanner.is('end')) {
        const isTest = /^\\?(?:test|it)$/.test(scanner.word()) && !scanner.isMember();
        scanner.next();
        // With no argument, test() is the running test.
        if (!isTest || !scanner.is('(') || !/[^()\s]/.test(text.slice(scanner.start, scanner.take().end)))
            continue;
        markers ??= [];
        for (const marker of readChain(scanner, scope))
            markers.push(marker);
    }
    return markers;
}
function chainSyntaxOf(text, test) {
    const syntax = { calls: [], markers: new Map() };
    readChain(new Scanner(text, { start: test.headEnd, end: test.end }), test.scope, syntax);
    return syntax;
}
/** The description given to `test()`, `it()` or `describe()`, unless it is computed. */
function descriptionOf(args, text, scope) {
    const arg = argumentFor(args, 0, 'description');
    return arg && evaluate(valueSource(text, arg), scope)?.text;
}

;// CONCATENATED MODULE: ./src/core/php/read-outline.ts








const MAX_DESCRIBE_DEPTH = 100;
const words = (list) => new Set(list.split(' '));
const PEST_CALLS = words('test it describe todo arch uses pest beforeeach aftereach');
const INCLUDES = words('require require_once include include_once');
// A statement that calls anything else may be a helper that defines tests for this file.
const DEFINES_NO_TESTS = words('if elseif else for foreach while switch match catch return echo print unset exit die list use ' +
    'beforeall afterall dataset covers mutates expect define class_alias ini_set error_reporting putenv ' +
    'setlocale set_time_limit date_default_timezone_set');
const STATEMENT_BOUNDARIES = words('; { } : )');
const TEST_NAMESPACE = /(?:^|\\)Tests?\\/i;
function emptyOutline() {
    return { scopes: [], classes: [], tests: [], strays: [], unlinkableTests: [], hasUnknownTests: false };
}
/** Throws `UnreadablePhp` if brackets, strings or declarations are broken. Bodies are only skimmed. */
function readOutline(text) {
    const outline = emptyOutline();
    const scanner = Scanner.ofFile(text);
    const isPhpTag = /<\?php$/i.test(text.slice(Math.max(scanner.previousEnd - 5, 0), scanner.previousEnd));
    const scope = openScope(outline, '', { start: scanner.previousEnd, end: text.length });
    if (!isPhpTag)
        scope.headerEnd = undefined;
    new StatementReader(outline, scanner, scope, []).read();
    return outline;
}
function openScope(outline, namespace, { start, end }) {
    const scope = {
        namespace,
        start,
        end,
        imports: new Map(),
        statements: [],
        resolved: new Map(),
        headerEnd: start,
        bodyStart: undefined,
    };
    outline.scopes.push(scope);
    return scope;
}
/** Walks the code that runs when a file is loaded: the top level, its blocks and `describe` closures. */
class StatementReader {
    outline;
    scanner;
    scope;
    groups;
    openBraces = [];
    statementStart = 0;
    hasNamespace = false;
    constructor(outline, scanner, scope, 
    /** The names of the enclosing `describe` blocks; undefined for a computed one. */
    groups) {
        this.outline = outline;
        this.scanner = scanner;
        this.scope = scope;
        this.groups = groups;
    }
    addStrays(markers) {
        for (const marker of markers)
            this.outline.strays.push(marker);
    }
    read() {
        const { scanner, openBraces } = this;
        while (!scanner.is('end')) {
            const startsStatement = STATEMENT_BOUNDARIES.has(scanner.previousKind);
            if (startsStatement)
                this.statementStart = scanner.previousEnd;
            if (scanner.is('name') && !scanner.isMember()) {
                if (scanner.word() === '__halt_compiler')
                    break;
                this.readFromName(startsStatement);
            }
            else if (scanner.is('#[')) {
                this.addStrays(readAttributes(scanner, this.scope));
                if (!scanner.is('name'))
                    throw scanner.unexpected('a declaration');
            }
            else if (scanner.is('{')) {
                openBraces.push(scanner.start);
                scanner.next();
            }
            else if (scanner.is('}') && openBraces.pop() !== undefined)
                scanner.next();
            else
                this.skipUnread();
        }
        const unclosed = openBraces.pop();
        if (unclosed !== undefined)
            throw neverClosed(scanner.text, unclosed);
    }
    readFromName(startsStatement) {
        const { scanner } = this;
        const { start, previousKind, previousEnd } = scanner;
        const word = scanner.word().replace(/^\\/, '');
        scanner.next();
        if (word === 'namespace' && startsStatement)
            this.readNamespace(start);
        else if (word === 'use' && !scanner.is('('))
            readImports(scanner, this.scope, start);
        else if (word === 'declare' && scanner.is('('))
            this.readDeclare(previousEnd);
        else if (word === 'function')
            this.readFunction();
        else if (word === 'fn')
            this.skipArrowFunction();
        else if (word === 'class' || word === 'interface' || word === 'trait')
            this.readClassLike(word, start);
        else if (word === 'enum' && scanner.is('name') && (startsStatement || previousKind === ']')) {
            this.readClassLike(word, start);
        }
        else if (word === 'new' && scanner.is('name') && !['class', 'readonly'].includes(scanner.word())) {
            scanner.next();
        }
        else if (PEST_CALLS.has(word) && scanner.is('('))
            this.readPestCall(word, start);
        else if (word === 'public' || word === 'protected' || word === 'private') {
            throw new UnreadablePhp(`"${word}" stands outside a class`, start);
        }
        else if (startsStatement && !DEFINES_NO_TESTS.has(word)) {
            const isTestHelper = scanner.is('::') &&
                TEST_NAMESPACE.test(resolveName(scanner.text.slice(start, scanner.previousEnd), this.scope).text);
            if (INCLUDES.has(word) || scanner.is('(') || isTestHelper)
                this.outline.hasUnknownTests = true;
        }
    }
    readNamespace(start) {
        const { scanner } = this;
        const namespace = scanner.is('{') ? '' : scanner.name();
        if (!scanner.is('{') && !scanner.is(';'))
            throw scanner.unexpected('";"');
        // All that may precede the first namespace is `declare`, which needs no scope of its own.
        if (!this.hasNamespace)
            this.outline.scopes.pop();
        this.hasNamespace = true;
        this.scope.end = start;
        this.scope = openScope(this.outline, namespace, { start: scanner.end, end: scanner.text.length });
    }
    readDeclare(previousEnd) {
        const { scanner, scope } = this;
        scanner.skip();
        if (scanner.is(';') && scope.headerEnd === previousEnd)
            scope.headerEnd = scanner.end;
    }
    readFunction() {
        const { scanner } = this;
        scanner.accept('&');
        const isNamed = scanner.accept('name');
        const { body } = readSignatureAndBody(this);
        if (!body)
            throw scanner.unexpected('"{"');
        this.noteUnread(body, isNamed);
    }
    skipArrowFunction() {
        const { scanner } = this;
        const { start } = scanner;
        while (![';', ',', '}', 'end'].includes(scanner.kind))
            scanner.skip();
        this.noteUnread({ start, end: scanner.previousEnd });
    }
    readClassLike(keyword, start) {
        const { scanner } = this;
        const isAnonymous = !scanner.is('name') || ['extends', 'implements'].includes(scanner.word());
        const lead = scanner.text.slice(Math.max(this.statementStart, start - 200), start);
        if (isAnonymous && !/(?:\bnew|\breadonly|\]|\*\/)\s*$/i.test(lead))
            throw scanner.unexpected('a name');
        const isAbstract = keyword !== 'enum' && (keyword !== 'class' || /\babstract\s+(?:readonly\s+)?$/i.test(lead));
        const doc = scanner.docAfter(this.statementStart);
        this.scope.bodyStart ??= start;
        const declared = readClass(this, { keyword, start, isAbstract, doc }, isAnonymous);
        if (!isAnonymous)
            this.outline.classes.push(declared);
        else
            for (const method of declared.methods)
                this.addStrays(method.markers.filter((m) => m.form !== 'see'));
    }
    readPestCall(name, start) {
        const { scanner, scope, outline } = this;
        scope.bodyStart ??= start;
        const args = readArguments(scanner);
        const headEnd = scanner.previousEnd;
        const markers = readChain(scanner, scope);
        expectChainEnd(scanner);
        const description = () => descriptionOf(args, scanner.text, scope);
        if ((name === 'test' || name === 'it') && args.length > 0) {
            const parts = this.groups.concat(description());
            const path = parts.every((part) => part !== undefined) ? parts : undefined;
            const closure = argumentFor(args, 1, 'closure');
            const body = closure && { start: closure.valueStart, end: closure.end };
            const end = scanner.previousEnd;
            outline.tests.push({
                type: 'pest',
                path,
                isIt: name === 'it',
                scope,
                at: start,
                start,
                end,
                body,
                headEnd,
                markers,
            });
            if (!path)
                outline.hasUnknownTests = true;
            return;
        }
        this.addStrays(markers);
        if (name === 'describe') {
            const closure = argumentFor(args, 1, 'tests');
            if (closure)
                this.readDescribe({ start: closure.valueStart, end: closure.end }, description(), start);
        }
        else if ((name === 'todo' || name === 'arch') && args.length > 0) {
            const text = description();
            if (text === undefined)
                outline.hasUnknownTests = true;
            else
                outline.unlinkableTests.push(text);
        }
    }
    readDescribe(closure, name, start) {
        if (this.groups.length >= MAX_DESCRIBE_DEPTH) {
            throw new UnreadablePhp(`it passes the limit of ${MAX_DESCRIBE_DEPTH} levels of describe()`, start, 'Flatten it, or exclude it.');
        }
        const scanner = new Scanner(this.scanner.text, closure);
        if (scanner.word() === 'static')
            scanner.next();
        if (scanner.word() !== 'function' && scanner.word() !== 'fn') {
            this.outline.hasUnknownTests = true;
            return;
        }
        scanner.next();
        new StatementReader(this.outline, scanner, this.scope, [...this.groups, name]).read();
    }
    skipUnread() {
        const isBracket = this.scanner.is('(') || this.scanner.is('[');
        const span = this.scanner.take();
        if (isBracket)
            this.noteUnread(span);
    }
    /** Tests in a closure or an array have no place that we could name, so their markers are strays. */
    noteUnread(span, isNamedFunction = false) {
        const markers = testsWithin(this.scanner.text, span, this.scope);
        this.outline.hasUnknownTests ||= markers !== undefined;
        if (markers && !isNamedFunction)
            this.addStrays(markers);
    }
}

;// CONCATENATED MODULE: ./src/core/project/source.ts






const MAX_FILE_BYTES = 8 * 1024 * 1024;
/** One PHP file. It is kept in memory, and outlined, only when something needs it. */
class Source {
    path;
    side;
    isOwn;
    read;
    failure;
    cachedText;
    cachedMayHoldMarker;
    cachedOutline;
    cachedEncoding;
    cachedLines;
    constructor(path, side, 
    /** False for what is only looked into: dependencies, and excluded or ignored files. */
    isOwn, read) {
        this.path = path;
        this.side = side;
        this.isOwn = isOwn;
        this.read = read;
    }
    get text() {
        return (this.cachedText ??= this.load());
    }
    /** Most files hold none, and letting go of them here is what keeps a run close to the speed of reading. */
    get mayHoldMarker() {
        if (this.cachedMayHoldMarker !== undefined)
            return this.cachedMayHoldMarker;
        const text = this.cachedText ?? this.load();
        this.cachedMayHoldMarker = text ? mayHoldMarker(text) : this.failure !== undefined;
        if (this.cachedMayHoldMarker)
            this.cachedText = text;
        return this.cachedMayHoldMarker;
    }
    /** Not even its bytes could be had, so it may hold anything. */
    get isUnopened() {
        return this.text === '' && this.failure !== undefined;
    }
    /** Empty if the file has a `problem`. */
    get outline() {
        return (this.cachedOutline ??= this.readOutline());
    }
    get problem() {
        this.cachedOutline ??= this.readOutline();
        return this.failure;
    }
    get encoding() {
        return (this.cachedEncoding ??= encodingOf(this.text));
    }
    get lines() {
        return (this.cachedLines ??= new Lines(this.text));
    }
    load() {
        let text = '';
        try {
            text = this.read(this.path) ?? '';
        }
        catch (error) {
            this.failure = { why: (0,input_error/* messageOf */.bD)(error), next: 'Make it readable, or exclude it.', at: 0 };
        }
        if (text.length > MAX_FILE_BYTES) {
            this.failure = { why: 'it passes the limit of 8 MiB a file', next: 'Split it, or exclude it.', at: 0 };
        }
        else if (isWideEncoding(text)) {
            this.failure = {
                why: 'it is UTF-16 or UTF-32, which PHP cannot run',
                next: 'Save it as UTF-8.',
                at: 0,
            };
            // Without the NULs it can still be searched for markers.
            return text.replaceAll('\0', '') || ' ';
        }
        return text;
    }
    readOutline() {
        const { text } = this;
        if (this.failure)
            return emptyOutline();
        try {
            return readOutline(text);
        }
        catch (error) {
            if (!(error instanceof UnreadablePhp))
                throw error;
            this.failure = { why: error.message, next: error.next, at: error.at };
            return emptyOutline();
        }
    }
}

;// CONCATENATED MODULE: ./src/core/project/vendor.ts




const CLASSMAP_ENTRY = /^\s*'([^']+)' => \$vendorDir \. '\/([^']+)'/gm;
/** What Composer's records say about the project's dependencies. None of them has to be there. */
class Vendor {
    mappings = [];
    classmap = new Map();
    prefixes;
    requiredNames;
    constructor(files, packages) {
        const locked = [];
        for (const { folder, vendorFolder } of packages) {
            const records = joinPath(vendorFolder, 'composer');
            for (const entry of entriesIn(files, joinPath(records, 'installed.json'))) {
                const { name, autoload, 'install-path': path } = entry;
                const installed = joinPath(records, typeof path === 'string' ? path : `../${String(name)}`);
                this.mappings.push(...autoloadOf(installed, autoload).mappings);
            }
            for (const entry of entriesIn(files, joinPath(folder, 'composer.lock'))) {
                // A path repository is a folder of the project itself.
                if (objectIn(entry.dist).type !== 'path')
                    locked.push(...autoloadOf('', entry.autoload).mappings);
            }
            const classmap = orNothing(() => files.read(joinPath(records, 'autoload_classmap.php'))) ?? '';
            for (const [, name = '', path = ''] of classmap.matchAll(CLASSMAP_ENTRY)) {
                this.classmap.set(fold(name.replaceAll('\\\\', '\\')), joinPath(vendorFolder, readable(path)));
            }
        }
        // An installed package can be asked for the class. Only a locked one has to be taken on trust.
        const installedPrefixes = new Set(this.mappings.map(({ prefix }) => fold(prefix)));
        this.prefixes = locked
            .map(({ prefix }) => fold(prefix))
            .filter((prefix) => !installedPrefixes.has(prefix));
        this.requiredNames = new Set(packages.flatMap(({ requires }) => requires.join('/').replaceAll('-', '').split('/')));
    }
    pathsFor(className) {
        const mapped = this.classmap.get(fold(className));
        return [...(mapped ? [mapped] : []), ...pathsFor(className, this.mappings)];
    }
    /** The length of the longest prefix of the class that a locked but absent package has, or 0. */
    absentPrefixLength(className) {
        return longestPrefix(className, this.prefixes);
    }
    /** Whether the class's top namespace is the name of a required package or of its vendor. */
    looksRequired(className) {
        return this.requiredNames.has(fold(firstSegment(className)));
    }
}
function entriesIn(files, path) {
    const json = orNothing(() => readJson(files, path));
    const lists = Array.isArray(json) ? [json] : [objectIn(json).packages, objectIn(json)['packages-dev']];
    return lists.flat().filter(Boolean).map(objectIn);
}
/** A broken record is as good as none: what it would have shown stays unverified. */
function orNothing(read) {
    try {
        return read();
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/core/project/class-index.ts








const fileKey = (path) => fold(classNameOfPath(path.slice(path.lastIndexOf('/') + 1)));
/** Finds classes and Pest files by name, and outlines as few files as it can to do so. */
class ClassIndex {
    project;
    byFileName;
    lookups = new Map();
    byKey = new Map();
    namesakes = new Map();
    namesInCode = new Map();
    outside = new Map();
    cachedDeclarers;
    cachedNamespaces;
    cachedOtherNames;
    cachedAliasers;
    cachedVendor;
    constructor(project) {
        this.project = project;
        this.byFileName = groupBy(project.sources, ({ path }) => fileKey(path));
    }
    find(className) {
        return this.lookups.get(className) ?? cached(this.lookups, className, (name) => this.lookUp(name));
    }
    /** The project's classes and Pest files with this short name. */
    withShortName(name) {
        return cached(this.namesakes, fold(name), (key) => this.candidates(key)
            .filter((source) => source.isOwn)
            .flatMap((source) => this.project.holdersIn(source))
            .filter((holder) => fold(shortName(holder.name)) === key));
    }
    /** Whether the name is that of a namespace in the project, or of one above it. */
    isNamespace(name) {
        return (this.namespaces.all.has(fold(name)) || this.project.layout.ownPrefixLength(`${name}\\`) > name.length);
    }
    /** Whether the project declares a function or a constant with this short name. */
    declaresFunctionOrConstant(name) {
        this.cachedOtherNames ??= new Set(this.project.sources.flatMap(({ text }) => functionsAndConstantsIn(text)));
        return this.cachedOtherNames.has(name);
    }
    lookUp(className) {
        const key = fold(className);
        const short = shortName(key);
        // Nearly every class is in a file of its name, which spares a search of all the others.
        let holders = this.holdersNamed(key, this.byFileName.get(short) ?? []);
        if (holders.length > 0)
            return { status: 'found', holders };
        const hiddenPaths = this.project.layout
            .expectedPaths(className)
            .filter((path) => this.project.files.hides(path));
        const beyond = [...hiddenPaths, ...this.vendor.pathsFor(className)].flatMap((path) => this.readOutside(path));
        const candidates = this.candidates(short);
        holders = this.holdersNamed(key, candidates);
        if (holders.length === 0)
            holders = this.holdersNamed(key, beyond);
        if (holders.length > 0)
            return { status: 'found', holders };
        const isOwn = this.owns(className);
        const namespace = namespaceOf(key);
        const broken = candidates.find((source) => source.problem && (isOwn || fold(source.text).includes(`namespace ${namespace};`)));
        if (broken?.isOwn)
            return { status: 'broken', source: broken };
        if (!isOwn)
            return { status: 'unseen', isOwn: false };
        const mayExist = broken !== undefined ||
            hiddenPaths.length + beyond.length > 0 ||
            candidates.some((source) => this.declaresInBody(source, namespace, short)) ||
            this.aliasers.some((text) => text.includes(short));
        return mayExist ? { status: 'unseen', isOwn } : { status: 'gone' };
    }
    /** Those whose first name it is come before Pest files that merely answer to it. */
    holdersNamed(key, sources) {
        const holders = sources.flatMap((source) => {
            const index = cached(this.byKey, source, () => {
                const byKey = new Map();
                for (const holder of this.project.holdersIn(source)) {
                    for (const name of new Set(holder.keys))
                        append(byKey, name, holder);
                }
                return byKey;
            });
            return index.get(key) ?? [];
        });
        const exact = holders.filter((holder) => holder.keys[0] === key);
        return exact.length > 0 ? exact : holders;
    }
    candidates(short) {
        if (!this.cachedDeclarers) {
            this.cachedDeclarers = new Map();
            for (const source of [
                ...this.project.sources,
                ...this.project.excluded.flatMap((path) => this.readOutside(path)),
            ]) {
                for (const name of declaredNamesIn(source.text).add(fileKey(source.path)))
                    append(this.cachedDeclarers, name, source);
            }
        }
        return this.cachedDeclarers.get(short) ?? [];
    }
    readOutside(path) {
        return cached(this.outside, path, () => {
            const { files, layout } = this.project;
            const source = new Source(path, layout.sideOf(path), false, () => files.read(path));
            return source.text || source.isUnopened ? [source] : [];
        });
    }
    /** Whether a class of this name, if there were one, would be the project's. */
    owns(className) {
        const namespace = fold(namespaceOf(className));
        const own = this.project.layout.ownPrefixLength(className);
        const absent = this.vendor.absentPrefixLength(className);
        if (absent > 0 && absent >= own)
            return false;
        if (own > 0)
            return true;
        if (!namespace)
            return !isBuiltinClass(className);
        // A stub or a polyfill in a dependency's namespace does not make that namespace ours.
        if (this.vendor.looksRequired(className))
            return false;
        for (let name = namespace; name; name = namespaceOf(name))
            if (this.namespaces.withClasses.has(name))
                return true;
        return false;
    }
    declaresInBody(source, namespace, short) {
        if (source.problem || !source.outline.scopes.some((scope) => fold(scope.namespace) === namespace))
            return false;
        const isOutlined = source.outline.classes.some(({ name }) => fold(shortName(name)) === short);
        return !isOutlined && cached(this.namesInCode, source, () => declaredNamesInCode(source.text)).has(short);
    }
    /** The folded text of every `class_alias` call: each makes a class that no file declares. */
    get aliasers() {
        return (this.cachedAliasers ??= this.project.sources.flatMap(({ text }) => text.includes('class_alias') ? (text.match(/class_alias\s*\([^;]{0,500}/g) ?? []).map(fold) : []));
    }
    get namespaces() {
        if (this.cachedNamespaces)
            return this.cachedNamespaces;
        const [withClasses, all] = [new Set(), new Set()];
        for (const { outline, side } of this.project.sources) {
            for (const { name } of outline.classes) {
                // Test code fakes other people's classes, so there only a test's own namespace counts.
                if (side === 'production' || name.endsWith('Test'))
                    withClasses.add(fold(namespaceOf(name)));
            }
            for (const { namespace } of outline.scopes) {
                for (let name = fold(namespace); name; name = namespaceOf(name))
                    all.add(name);
            }
        }
        return (this.cachedNamespaces = { withClasses, all });
    }
    get vendor() {
        return (this.cachedVendor ??= new Vendor(this.project.files, this.project.layout.packages));
    }
}

;// CONCATENATED MODULE: ./src/core/project/member-index.ts




const ENUM_METHODS = new Set(['cases', 'from', 'tryfrom']);
const DOCUMENTED_METHOD = /@(?:\w+-)?method[ \t].{0,1000}/g;
const DOCUMENTED_PROPERTY = /@(?:\w+-)?property[\w-]*[ \t][^$]{0,1000}\$([\w\x80-\xff]+)/g;
/** Finds the method or test that a name stands for, or how sure it is that there is none. */
class MemberIndex {
    classes;
    methods = new Map();
    tests = new Map();
    climbs = new Map();
    lineages = new Map();
    constructor(classes) {
        this.classes = classes;
    }
    find(holder, member) {
        if (!holder.declared)
            return this.findTest(holder, member);
        const name = fold(member.endsWith('()') ? member.slice(0, -2) : member);
        return (only(this.ownMethods(holder, name)) ??
            only(this.ownMethods(this.skipPlainParents(holder, name), name)) ??
            this.findInherited(holder, holder.declared, name));
    }
    testNames(suite) {
        return cached(this.tests, suite, () => new PestNames(suite.ends, suite.source.outline.tests));
    }
    /** Whether `holder` is `ancestor`, or inherits from it. */
    descendsFrom(holder, ancestor) {
        return holder === ancestor || this.lineage(holder).holders.includes(ancestor);
    }
    /** Whether it may answer to methods that we cannot see. For a test class, those are helpers and not tests. */
    isOpenEnded(holder) {
        const { holders, gaps } = this.lineage(holder);
        return (gaps.some(({ isInterface }) => !isInterface) || holders.some((ancestor) => this.forwardsCalls(ancestor)));
    }
    /** Whether the name may be that of a constant, an enum case or a property. */
    mayBeField(holder, member) {
        return this.lineage(holder).holders.some((ancestor) => ancestor.declared?.fields.includes(member) === true ||
            Array.from(docOf(ancestor).matchAll(DOCUMENTED_PROPERTY), ([, name]) => name).includes(member));
    }
    findTest(suite, name) {
        const names = this.testNames(suite);
        const { hasUnknownTests, unlinkableTests } = suite.source.outline;
        const exact = only(names.exact(name));
        if (exact)
            return exact;
        // A loose match could take a link away from the test that it names exactly.
        if (unlinkableTests.some((other) => name.endsWith(other)))
            return { status: 'doubt', doubt: 'unlinkable' };
        if (hasUnknownTests)
            return { status: 'doubt', doubt: 'computed-names' };
        return only(names.loose(name)) ?? { status: 'gone' };
    }
    /** Climbs past classes that only extend another, and remembers where to, so that a long line is climbed once. */
    skipPlainParents(start, name) {
        const reached = cached(this.climbs, name, () => new Map());
        const passed = new Set();
        let holder = start;
        while (!passed.has(holder) && !reached.has(holder) && this.ownMethods(holder, name).length === 0) {
            passed.add(holder);
            const { parent, traits } = holder.declared ?? {};
            const lookup = parent && traits?.length === 0 ? this.classes.find(parent) : undefined;
            if (lookup?.status === 'found' && lookup.holders.length === 1)
                holder = lookup.holders[0] ?? holder;
        }
        const top = reached.get(holder) ?? holder;
        for (const each of passed)
            reached.set(each, top);
        return top.declared ? top : start;
    }
    findInherited(holder, declared, name) {
        const { holders, gaps } = this.lineage(holder);
        const inherited = this.declarationIn(holders, name);
        if (inherited)
            return { status: 'found', end: inherited };
        for (const { name: ancestor, isInterface, lookup } of gaps) {
            // A concrete class has to declare what its interfaces ask for.
            if (isInterface && !declared.isAbstract)
                continue;
            if (lookup.status === 'broken')
                return lookup;
            const isOwn = lookup.status === 'unseen'
                ? lookup.isOwn
                : this.classes.withShortName(shortName(ancestor)).length > 0;
            // Frameworks' base classes declare no tests.
            if (isOwn || holder.source.side === 'production')
                return { status: 'doubt', doubt: 'unseen-ancestor' };
        }
        const isMagic = (declared.keyword === 'enum' && ENUM_METHODS.has(name)) ||
            holders.some((ancestor) => documentsMethod(ancestor, name)) ||
            (holder.source.side === 'production' && holders.some((ancestor) => this.forwardsCalls(ancestor)));
        return isMagic ? { status: 'doubt', doubt: 'magic' } : { status: 'gone' };
    }
    declarationIn(holders, name) {
        let abstract;
        for (const holder of holders) {
            const [own] = this.ownMethods(holder, name);
            // A trait's abstract method only asks for one, which a parent may have.
            if (own && (own.node.body || holder.declared?.keyword !== 'trait'))
                return own;
            abstract ??= own;
            const rule = holder.declared?.traitRules.find((candidate) => fold(candidate.name) === name);
            if (!rule)
                continue;
            const traits = (rule.trait ? [rule.trait] : (holder.declared?.traits ?? [])).flatMap((trait) => {
                const lookup = this.classes.find(trait);
                return lookup.status === 'found'
                    ? lookup.holders.flatMap((found) => this.lineage(found).holders)
                    : [];
            });
            const [aliased] = traits.flatMap((trait) => this.ownMethods(trait, fold(rule.method)));
            if (aliased)
                return aliased;
        }
        return abstract;
    }
    forwardsCalls(holder) {
        const hasCall = this.ownMethods(holder, '__call').length + this.ownMethods(holder, '__callstatic').length > 0;
        return hasCall || docOf(holder).includes('@mixin');
    }
    ownMethods(holder, foldedName) {
        return cached(this.methods, holder, methodsByName).get(foldedName) ?? [];
    }
    lineage(start) {
        return cached(this.lineages, start, () => {
            const seen = new Set();
            const gaps = [];
            const pending = [start];
            const interfaces = [];
            const resolve = (name, isInterface, from) => {
                const lookup = this.classes.find(name);
                if (lookup.status !== 'found')
                    gaps.push({ name, isInterface, lookup });
                const found = lookup.status === 'found' ? lookup.holders.filter(({ declared }) => declared) : [];
                const beside = found.filter(({ source }) => source === from.source);
                return beside.length > 0 ? beside : found;
            };
            for (let holder = pending.pop(); holder; holder = pending.pop() ?? interfaces.pop()) {
                const { declared } = holder;
                if (seen.has(holder) || !declared)
                    continue;
                const from = holder;
                seen.add(from);
                const next = [...declared.traits, ...(declared.parent ? [declared.parent] : [])];
                pending.push(...next.flatMap((name) => resolve(name, false, from)).reverse());
                interfaces.push(...declared.interfaces.flatMap((name) => resolve(name, true, from)));
            }
            return { holders: [...seen], gaps };
        });
    }
}
const methodsByName = ({ ends }) => groupBy(ends, ({ name }) => fold(name ?? ''));
function only(ends) {
    const end = ends[0];
    if (ends.length > 1)
        return { status: 'doubt', doubt: 'ambiguous' };
    return end && { status: 'found', end };
}
function docOf({ source, declared }) {
    return declared?.doc ? source.text.slice(declared.doc.start, declared.doc.end) : '';
}
function documentsMethod(holder, foldedName) {
    const tags = docOf(holder).match(DOCUMENTED_METHOD) ?? [];
    return tags.some((tag) => fold(tag)
        .split(/[^\w\x80-\xff]+/)
        .includes(foldedName));
}

;// CONCATENATED MODULE: ./src/core/links/resolve.ts



const LEADING_IDENTIFIER = new RegExp(`^${IDENTIFIER}`);
/** Says what one name, written in one place, stands for. */
class Resolver {
    project;
    classes;
    members;
    constructor(project) {
        this.project = project;
        this.classes = new ClassIndex(project);
        this.members = new MemberIndex(this.classes);
    }
    resolve(target, from) {
        const lookup = this.classes.find(target.className);
        if (lookup.status === 'unseen')
            return { status: 'unverified', doubt: 'unseen-class' };
        if (lookup.status !== 'found')
            return lookup;
        const holders = this.nearest(lookup.holders, from);
        if (holders.length === 1 && holders[0])
            return this.resolveIn(holders[0], target.member, from);
        const results = holders.map((holder) => this.resolveIn(holder, target.member, from));
        const found = results.filter((result) => result.status === 'found');
        if (found.length > 1 && target.member !== undefined) {
            return { status: 'unverified', doubt: 'ambiguous', holder: holders[0] };
        }
        return found[0] ?? results.find(({ status }) => status !== 'gone') ?? results[0] ?? { status: 'gone' };
    }
    resolveIn(holder, member, from) {
        const lookup = member === undefined ? undefined : this.members.find(holder, member);
        if (!holder.source.isOwn) {
            const exists = !lookup || lookup.status === 'found';
            return exists ? { status: 'outside', holder } : { status: 'unverified', doubt: 'unseen-class', holder };
        }
        if (lookup?.status === 'broken')
            return lookup;
        if (lookup?.status === 'doubt')
            return { status: 'unverified', doubt: lookup.doubt, holder };
        if (lookup?.status === 'gone')
            return { status: 'gone', holder };
        if (holder.source.side === from.side)
            return { status: 'same-side', holder };
        const declarer = (lookup?.end.holder ?? holder).source;
        if (!declarer.isOwn || declarer.side === from.side)
            return { status: 'outside', holder };
        return { status: 'found', holder, end: lookup?.end };
    }
    /** Whether the name that we would write for `to` leads back to it, and to nothing else. */
    canName(to, from) {
        if (to.name === undefined)
            return false;
        const resolution = this.resolve({ className: to.holder.name, member: to.name }, from);
        return resolution.status === 'found' && resolution.end === to;
    }
    /** Cuts the description off a `@see` tag's member, as the class that it names would read it. */
    withoutDescription(value, holder) {
        const text = value.member;
        if (text === undefined)
            return value;
        const identifier = LEADING_IDENTIFIER.exec(text)?.[0];
        if (holder?.declared)
            return { ...value, member: identifier ?? text };
        // With no class to ask, only brackets show where a name ends.
        if (!holder) {
            const isCall = identifier && /^\(\)(?! > )/.test(text.slice(identifier.length));
            return isCall ? { ...value, member: identifier } : value;
        }
        const names = this.members.testNames(holder);
        if (names.exact(text).length > 0 || names.loose(text).length > 0)
            return value;
        const methodLike = identifier && /^(?:test|it)[_A-Z]/.test(identifier) ? identifier : undefined;
        return { ...value, member: names.longestPrefix(text) ?? methodLike ?? text };
    }
    /** Of several classes with one name, as in a monorepo, those that a file most plainly means. */
    nearest(holders, from) {
        if (holders.length === 1)
            return holders;
        const { layout } = this.project;
        const preferences = [
            ({ source }) => source.isOwn,
            ({ source }) => source.side !== from.side,
            ({ source }) => layout.packageOf(source.path) === layout.packageOf(from.path),
            ({ source, name, declared }) => !declared || layout.expectedPaths(name).includes(source.path),
        ];
        return preferences.reduce((rest, prefer) => (rest.some(prefer) ? rest.filter(prefer) : rest), holders);
    }
}

;// CONCATENATED MODULE: ./src/core/links/graph.ts




const isPlaceholder = (id) => /^@@?[A-Za-z][\w-]*$/.test(id);
function buildGraph(project) {
    const graph = {
        project,
        resolver: new Resolver(project),
        references: new Map(),
        placeholders: new Map(),
        unreadableUses: [],
        unreadableFiles: new Map(),
    };
    for (const source of project.sources) {
        if (source.mayHoldMarker)
            addSource(graph, source);
    }
    return graph;
}
function addSource(graph, source) {
    const { project } = graph;
    if (source.problem) {
        if (source.isUnopened || seemsToHoldLink(source.text, source.side === 'test'))
            addUnreadableFile(graph, source);
        return;
    }
    for (const marker of source.outline.strays)
        sortMarker(graph, { source, end: undefined, marker });
    for (const holder of project.holdersIn(source)) {
        for (const end of holder.ends) {
            if (end.node.markers.length === 0)
                continue;
            const links = end.node.markers.filter((marker) => marker.form === 'see' || sortMarker(graph, { source, end, marker }));
            const references = referencesOf(graph.resolver, end, links);
            if (references.length > 0)
                graph.references.set(end, references);
            for (const { resolution } of references) {
                if (resolution.status === 'broken')
                    addUnreadableFile(graph, resolution.source);
            }
        }
    }
}
/** Files away a placeholder or an unreadable marker, and returns whether it is a link to follow instead. */
function sortMarker(graph, use) {
    const { source, end, marker } = use;
    if (marker.form === 'see')
        return false;
    if (marker.form === 'attribute' && marker.unimportedAs !== undefined) {
        // The project has an attribute of its own by that name.
        if (graph.resolver.classes.find(marker.unimportedAs).status === 'found')
            return false;
    }
    graph.project.layout.assertReadable(source.path);
    const { value } = marker;
    const fault = faultOf(use, value);
    if (fault) {
        const ids = value.type === 'placeholder' ? [value.id] : value.type === 'target' ? [] : placeholdersIn(value.source);
        graph.unreadableUses.push({ ...use, fault, placeholders: ids });
    }
    else if (value.type === 'placeholder' && end)
        append(graph.placeholders, value.id, { source, end, marker });
    return !fault && value.type === 'target';
}
function faultOf({ source, end, marker }, value) {
    if (value.type === 'placeholder' && !isPlaceholder(value.id))
        return 'invalid-placeholder';
    if (!end)
        return 'misplaced';
    if ((marker.role === 'tested-by') !== (source.side === 'production'))
        return 'wrong-side';
    if (value.type === 'computed' || value.type === 'malformed')
        return value.type;
    return end.name === undefined ? 'computed-name' : undefined;
}
function addUnreadableFile(graph, source) {
    cached(graph.unreadableFiles, source, () => ({ source, placeholders: placeholdersIn(source.text) }));
}

;// CONCATENATED MODULE: ./src/core/commands/change.ts
const linkTo = (to, role) => ({
    role,
    className: to.holder.name,
    member: to.name,
    to,
});
function placeholderOf({ old }) {
    return old?.marker.value.type === 'placeholder' ? old.marker.value.id : undefined;
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
;// CONCATENATED MODULE: ./src/core/commands/phrase.ts

/** In say`...`, a string value is the user's text. Numbers and phrases are ours. */
function say(words, ...values) {
    return words.flatMap((text, index) => {
        const value = values[index];
        if (typeof value === 'string')
            return [text, { code: readable(value) }];
        return typeof value === 'object' ? [text, ...value] : [text + String(value ?? '')];
    });
}
function phrase_plain(phrase) {
    return phrase.map((part) => (typeof part === 'string' ? part : part.code)).join('');
}
// Not toLocaleString(), whose first call loads locale data for longer than a small run takes.
const phrase_grouped = (amount) => String(amount).replace(/\B(?=(?:\d{3})+$)/g, ',');
function phrase_count(amount, noun) {
    return `${phrase_grouped(amount)} ${noun}${amount === 1 ? '' : 's'}`;
}
/** "a, b, c and 4 more". */
function listOf(items, nameOf, most = 3) {
    const shown = items.slice(0, most).flatMap((item, index) => [index ? ', ' : '', ...say `${nameOf(item)}`]);
    return items.length > most ? [...shown, ` and ${items.length - most} more`] : shown;
}

;// CONCATENATED MODULE: ./src/core/links/links.ts
// References seen from both ends: which answer each other, and which say a thing twice.



function linksOf(graph) {
    const links = { pairs: [], loose: [], duplicates: new Set() };
    const byMethod = new Map();
    const toClasses = new Map();
    for (const [from, references] of graph.references) {
        if (references.length > 1 && mayRepeat(references))
            addDuplicates(references, links.duplicates);
        for (const reference of references) {
            const { resolution, marker } = reference;
            if (links.duplicates.has(reference) ||
                (resolution.status !== 'found' && resolution.status !== 'outside'))
                continue;
            if (resolution.status === 'outside' || !resolution.end) {
                links.loose.push(reference);
                if (resolution.status === 'found' && marker.form !== 'see')
                    append(toClasses, from, reference);
                continue;
            }
            const isFromTest = from.holder.source.side === 'test';
            const method = isFromTest ? resolution.end : from;
            const test = isFromTest ? from : resolution.end;
            const link = cached(cached(byMethod, method, () => new Map()), test, () => {
                const made = {
                    method,
                    test,
                    onMethod: undefined,
                    onTest: undefined,
                    seeOnMethod: undefined,
                    seeOnTest: undefined,
                };
                links.pairs.push(made);
                return made;
            });
            if (marker.form === 'see')
                link[isFromTest ? 'seeOnTest' : 'seeOnMethod'] ??= reference;
            else
                link[isFromTest ? 'onTest' : 'onMethod'] ??= reference;
        }
    }
    if (toClasses.size === 0)
        return links;
    const answers = new Set();
    const answer = (end, other) => {
        const found = toClasses.get(end)?.find((reference) => {
            const holder = holderOf(reference);
            return holder && graph.resolver.members.descendsFrom(holder, other.holder);
        });
        answers.add(found);
        return found;
    };
    for (const link of links.pairs) {
        if (link.onMethod)
            link.onTest ??= answer(link.test, link.method);
        else if (link.onTest)
            link.onMethod = answer(link.method, link.test);
    }
    return { ...links, loose: links.loose.filter((reference) => !answers.has(reference)) };
}
/** The class that a reference names, if it is there. */
const holderOf = ({ resolution }) => 'holder' in resolution ? resolution.holder : undefined;
const endOf = ({ resolution }) => resolution.status === 'found' ? resolution.end : undefined;
/** What a reference points at, by its real name where it has one. */
function targetLabel(reference) {
    const end = endOf(reference);
    return end
        ? endLabel(end)
        : labelOf(holderOf(reference)?.name ?? reference.target.className, reference.target.member);
}
/** `tested-by` is a link that the test does not name yet, so that its kind is open. */
const kindOf = ({ onTest, onMethod }) => (onTest ?? onMethod)?.marker.role ?? 'see';
const otherEnd = ({ method, test }, end) => (end === method ? test : method);
/** The reference that nothing answers, if the link is one-sided. */
const unanswered = ({ onMethod, onTest }) => onMethod && onTest ? undefined : (onMethod ?? onTest);
/** Whether a `@see` tag says more than its target. */
function hasDescription({ marker, target, from }) {
    if (marker.form !== 'see')
        return false;
    const nameEnd = marker.name.end + (target.member === undefined ? 0 : target.member.length + 2);
    return !/^(?:\(\))?$/.test(from.holder.source.text.slice(nameEnd, marker.end));
}
/**
 * Two markers say the same if they name one thing through one class. `ChildA::save` and `ChildB::save`
 * differ even where one parent declares both.
 */
function statementKey(role, className, member) {
    return `${role === 'see' ? role : 'link'} ${fold(className)}${member === undefined ? '' : `::${member}`}`;
}
function referenceKey(reference) {
    const { marker, target } = reference;
    const className = holderOf(reference)?.name ?? target.className;
    const end = endOf(reference);
    // A trait's method and its alias are one declaration, but not one name.
    const isAlias = end?.node.type === 'method' && !fold(target.member ?? '').startsWith(fold(end.node.name));
    return statementKey(marker.role, className, isAlias ? target.member : (end?.name ?? target.member));
}
/** Spares the usual end, with a few links to different targets, the making of keys. */
function mayRepeat(references) {
    if (references.length > 16)
        return true;
    for (const a of references) {
        for (const b of references) {
            if (a !== b && endOf(a) === endOf(b) && (a.marker.form === 'see') === (b.marker.form === 'see'))
                return true;
        }
    }
    return false;
}
function addDuplicates(references, duplicates) {
    const kept = new Map();
    for (const reference of references) {
        if (reference.resolution.status === 'gone')
            continue;
        const key = referenceKey(reference);
        const first = kept.get(key);
        const [better, worse] = !first || worth(reference) > worth(first) ? [reference, first] : [first, reference];
        kept.set(key, better);
        if (worse && !hasDescription(worse))
            duplicates.add(worse);
    }
}
/** Of two that say the same, the one to keep: `covers` over `links`, then the exact spelling. */
function worth(reference) {
    const saysMore = reference.marker.role === 'covers' || hasDescription(reference);
    return (saysMore ? 2 : 0) + (reference.target.member === endOf(reference)?.name ? 1 : 0);
}

;// CONCATENATED MODULE: ./src/core/commands/request.ts

const writesFiles = ({ command, repair }) => repair || command === 'pair' || command === 'sync' || command === 'fix';
/** Whether `--path` selects something whose ends lie in these files. */
function selects(path, ...sources) {
    return !path || sources.some((source) => source && (0,file_set/* isUnder */.Jo)(source.path, path));
}

;// CONCATENATED MODULE: ./src/core/commands/selection.ts


function selectsReference(path, reference) {
    if (!path)
        return true;
    const { from, resolution } = reference;
    const broken = resolution.status === 'broken' ? resolution.source : undefined;
    return selects(path, from.holder.source, holderOf(reference)?.source, endOf(reference)?.holder.source, broken);
}
function selectedReferences({ graph }, path) {
    const selected = [];
    for (const references of graph.references.values()) {
        for (const reference of references)
            if (selectsReference(path, reference))
                selected.push(reference);
    }
    return selected;
}
function selectedLinks({ pairs }, path) {
    if (!path)
        return pairs;
    return pairs.filter(({ onMethod, onTest, seeOnMethod, seeOnTest }) => [onMethod, onTest, seeOnMethod, seeOnTest].some((reference) => reference && selectsReference(path, reference)));
}
function selectedPlaceholders({ placeholders }, path, id) {
    return placeholders.filter((placeholder) => (id === undefined || placeholder.id === id) &&
        [...placeholder.sources].some((source) => selects(path, source)));
}
const comparePaths = (a, b) => (a < b ? -1 : Number(a > b));
const compareEnds = (a, b) => a.holder === b.holder
    ? a.node.at - b.node.at
    : comparePaths(a.holder.source.path, b.holder.source.path) || a.node.at - b.node.at;
/** By file path, then by position: first of the method, then of the test. */
function inOrder(links) {
    return links.toSorted((a, b) => compareEnds(a.method, b.method) || compareEnds(a.test, b.test));
}

;// CONCATENATED MODULE: ./src/core/commands/finding.ts




const RULES = {
    'unresolved-placeholder': 'warning',
    'orphan-placeholder': 'warning',
    'see-placeholder-in-pest': 'warning',
    'invalid-placeholder': 'error',
    'orphan-link': 'error',
    'one-sided-link': 'warning',
    'duplicate-link': 'warning',
    'stale-name': 'warning',
    'short-see': 'notice',
    'unverified-link': 'notice',
    'unreadable-link': 'warning',
    'unreadable-file': 'error',
    'unlinked-method': 'error',
};
const fullMessage = ({ message, next }) => [...message, ' ', ...next];
function finding(rule, site, subject, [message, next, mendedBy], placeholders = []) {
    const { source, at, end } = site;
    const owner = end ? endLabel(end) : '';
    return {
        rule,
        level: RULES[rule],
        file: source.path,
        ...source.lines.position(at),
        message,
        next,
        mendedBy,
        owner,
        subject,
        placeholders,
    };
}
const placeOf = ({ source, at }) => `${source.path}:${source.lines.position(at).line}`;
function sortFindings(findings) {
    return findings.sort((a, b) => comparePaths(a.file, b.file) || a.line - b.line || a.column - b.column);
}
const fails = (findings, strict) => findings.some(({ level }) => level === 'error' || (strict && level === 'warning'));
// Comparing every name with every other would not stay linear.
const MOST_NAMES_TO_COMPARE = 300;
/** " Did you mean ...?" if one of the names is close, or nothing. */
function didYouMean(name, names) {
    if (names.length === 0 || names.length > MOST_NAMES_TO_COMPARE || name.length > 500)
        return [];
    const folded = names.map((other) => other.toLowerCase());
    const best = (0,mod/* closest */.kp)(name.toLowerCase(), folded);
    const length = Math.max(name.length, best.length);
    const isClose = (0,mod/* distance */.Io)(name.toLowerCase(), best) <= Math.max(Math.min(length - 2, 2), length / 3);
    return isClose ? say ` Did you mean ${names[folded.indexOf(best)] ?? best}?` : [];
}

;// CONCATENATED MODULE: ./src/core/commands/pair.ts






/** Links every method that carries a placeholder with every test that carries it. */
function planPair(analysis, { path, placeholder: id }) {
    return selectedPlaceholders(analysis, path, id)
        .filter(({ obstacle }) => !obstacle)
        .map(({ id: name, uses, methods, tests }) => uses.flatMap(({ end, source, marker }) => {
        const role = name.startsWith('@@') ? 'see' : marker.role;
        const partners = source.side === 'test' ? methods : tests;
        return partners.map((to) => ({
            reason: 'paired',
            end,
            old: { marker },
            next: linkTo(to, role),
        }));
    }));
}
const concernsPairing = ({ placeholders }, id) => id === undefined ? placeholders.length > 0 : placeholders.includes(id);
/** Whatever keeps a selected placeholder from being paired is an error to `pair`. */
function asPairSeesIt(finding, id) {
    const isObstacle = concernsPairing(finding, id) && finding.rule !== 'unresolved-placeholder';
    return isObstacle ? { ...finding, level: 'error' } : finding;
}
function assertPlaceholderFormat(id) {
    if (isPlaceholder(id))
        return;
    throw new input_error/* InputError */.dz(`Invalid placeholder format: ${id}. Write @ or @@, a letter, then letters, digits, _ or -.`);
}
function assertPlaceholderExists(analysis, { path, placeholder: id }) {
    if (id === undefined || selectedPlaceholders(analysis, path, id).length > 0)
        return;
    if ([...analysis.graph.unreadableFiles.values()].some(({ placeholders }) => placeholders.includes(id)))
        return;
    const others = analysis.placeholders.map((other) => other.id).filter((other) => other !== id);
    const where = path ? `under ${path}` : 'in the project';
    throw new input_error/* InputError */.dz(`Placeholder ${id} is nowhere ${where}.${phrase_plain(didYouMean(id, others))} "testlink validate" lists those that are left.`);
}
/** The placeholders of a state that these changes resolve. */
function pair_pairedBy(changes, { placeholders }) {
    const ids = new Set(changes.map(placeholderOf));
    return placeholders.filter(({ id }) => ids.has(id));
}

;// CONCATENATED MODULE: ./src/core/php/fingerprint.ts


const GROUP_PUNCTUATION = new Set(['#[', ',', ']']);
/** A method's code without what cannot change its behaviour: comments, layout, trailing commas, line ends and links. */
function fingerprint(text, method) {
    const links = new Map(Array.from(attributeSyntaxOf(text, method).values(), ({ item }) => [item.start, item.end]));
    const tokens = [];
    const scanner = new Scanner(text, method);
    let linkEnd = 0;
    while (!scanner.is('end')) {
        const { start, kind, previousKind, previousEnd } = scanner;
        linkEnd = links.get(start) ?? linkEnd;
        if (start >= linkEnd && !(start < method.head && GROUP_PUNCTUATION.has(kind))) {
            // `+ +` is not `++`, and the scanner reads operators a character at a time.
            const isSplit = start > previousEnd && kind === previousKind && '+-&'.includes(kind);
            if (previousKind === ',' && ')]}'.includes(kind) && start > method.head)
                tokens.pop();
            tokens.push(isSplit ? ` ${kind}` : scanner.source());
        }
        scanner.next();
    }
    return tokens.join('\0').replace(/\r\n?/g, '\n');
}

;// CONCATENATED MODULE: ./src/core/commands/inventory.ts



const partyOf = (end) => ({ holder: end.holder, member: end.name, end });
const partyLabel = ({ holder, member }) => labelOf(holder.name, member);
function partyPlace({ holder, end }) {
    const { source, declared } = holder;
    return { file: source.path, line: source.lines.position(end?.node.at ?? declared?.start ?? 0).line };
}
function linkRows(analysis, path) {
    const rows = inOrder(selectedLinks(analysis, path)).map((link) => ({
        method: partyOf(link.method),
        test: partyOf(link.test),
        kind: kindOf(link),
        link,
    }));
    return [...rows, ...looseRows(analysis, path)];
}
const countLinks = (analysis, path) => selectedLinks(analysis, path).length + looseRows(analysis, path).length;
function looseRows({ loose }, path) {
    const rows = new Map();
    for (const reference of loose) {
        const row = selectsReference(path, reference) ? looseRow(reference) : undefined;
        // Tags come before attributes, so the attribute's kind is the one that stays.
        if (row)
            rows.set(`${partyLabel(row.method)}\0${partyLabel(row.test)}`, row);
    }
    return [...rows.values()];
}
function looseRow(reference) {
    const { from, target, marker } = reference;
    const holder = holderOf(reference);
    if (!holder)
        return undefined;
    const [near, far] = [partyOf(from), { holder, member: target.member, end: undefined }];
    const [method, test] = from.holder.source.side === 'test' ? [far, near] : [near, far];
    return { method, test, kind: marker.role, link: undefined };
}

;// CONCATENATED MODULE: ./src/core/commands/coverage.ts



/** The tests linked to a method: its own, and those that name its whole class. */
function linkedTests(analysis) {
    const own = groupBy(linkRows(analysis, '').filter((row) => !isHelperTag(row)), ({ method }) => method.end);
    const ofClass = new Map();
    for (const references of analysis.graph.references.values()) {
        for (const reference of references) {
            const isClassLink = reference.resolution.status === 'found' && !endOf(reference) && reference.marker.form !== 'see';
            const row = isClassLink && reference.from.holder.source.side === 'test' ? looseRow(reference) : undefined;
            if (row)
                append(ofClass, row.method.holder, row);
        }
    }
    return (method) => {
        const rows = own.get(method) ?? [];
        const seen = new Set(rows.map(({ test }) => test.end));
        return [
            ...rows,
            ...(ofClass.get(method.holder) ?? []).filter(({ test }) => !seen.has(test.end) && seen.add(test.end)),
        ];
    };
}
/** A `@see` on a private method in test code is documentation, and no test. */
const isHelperTag = ({ kind, test }) => kind === 'see' && test.end?.node.type === 'method' && !test.end.node.isPublic;
const isPublicWithBody = ({ node }) => node.type === 'method' && node.isPublic && !!node.body;

;// CONCATENATED MODULE: ./src/core/commands/unreadable-findings.ts




/** Stands for a placeholder that is there but cannot be told. */
const SOME_PLACEHOLDER = '@';
function unreadableFindings(analysis, path, placeholders) {
    const { unreadableUses, unreadableFiles } = analysis.graph;
    const selectedIds = new Set(placeholders.map(({ id }) => id));
    const isSelected = (source, ids) => selects(path, source) || ids.some((id) => selectedIds.has(id));
    const findings = unreadableUses.filter((use) => isSelected(use.source, use.placeholders)).map(useFinding);
    if (unreadableFiles.size === 0)
        return findings;
    const targets = new Set(selectedReferences(analysis, path).map(({ resolution }) => resolution.status === 'broken' && resolution.source));
    for (const { source, placeholders: held } of unreadableFiles.values()) {
        const ids = source.isUnopened ? [SOME_PLACEHOLDER, ...selectedIds] : held;
        if (isSelected(source, ids) || targets.has(source))
            findings.push(unreadableFile(source, ids));
    }
    return findings;
}
function unreadableFile(source, placeholders = []) {
    const { why = '', next = '', at = 0 } = source.problem ?? {};
    // The reason quotes the file, so its quoted parts are the user's text.
    const reason = why.split(/(".+?")(?= |$)/s).map((part, index) => (index % 2 ? { code: part } : part));
    return finding('unreadable-file', { source, at }, '', [say `This file cannot be read: ${reason}.`, [next]], placeholders);
}
function useFinding(use) {
    const { marker, fault, placeholders } = use;
    const { value } = marker;
    const subject = value.type === 'placeholder' ? value.id : value.type === 'target' ? value.className : value.source;
    const ids = placeholders.length === 0 && /^["']@/.test(subject) ? [SOME_PLACEHOLDER] : placeholders;
    const rule = fault === 'invalid-placeholder' ? fault : 'unreadable-link';
    const excerpt = subject.length > 120 ? `${subject.slice(0, 120)}...` : subject;
    return finding(rule, { ...use, at: marker.at }, subject.replace(/\s+/g, ' '), explain(use, excerpt), ids);
}
function explain({ fault, marker, source }, subject) {
    switch (fault) {
        case 'invalid-placeholder':
            return [
                say `Invalid placeholder format: ${subject}.`,
                say `Write ${'@'} or ${'@@'}, a letter, then letters, digits, ${'_'} or ${'-'}.`,
            ];
        case 'computed':
            return [
                say `${subject} is only known when the code runs.`,
                say `Write it with strings, ${'X::class'} and ${'.'} alone.`,
            ];
        case 'malformed':
            return marker.form === 'call'
                ? [
                    say `${subject} names no class.`,
                    say `Write ${"Cart::class.'::add'"}, or a placeholder such as ${"'@add'"}.`,
                ]
                : [
                    say `${subject} is not a link.`,
                    say `Give a class and a method, or a placeholder such as ${"'@add'"} alone.`,
                ];
        case 'computed-name':
            return [
                say `The name of this test is computed, so nothing can link back to it.`,
                say `Give it and its ${'describe()'} blocks fixed names, and use a dataset for what varies.`,
            ];
        case 'misplaced':
            return marker.form === 'call'
                ? [
                    say `A link on ${'describe()'}, ${'todo()'}, ${'arch()'} or another call, or on a test in a closure other than a ${'describe()'}'s, cannot be followed.`,
                    say `Put it on a ${'test()'} or ${'it()'} that stands directly in the file or in a ${'describe()'}.`,
                ]
                : [say `A link does not belong here.`, say `Move it to a method of a named class.`];
        case 'wrong-side':
            return source.side === 'test'
                ? [
                    say `${'#[TestedBy]'} belongs on production code, and all under ${'autoload-dev'} or a folder named ${'tests'} or ${'test'} is test code.`,
                    say `Use ${'#[LinksAndCovers]'} or ${'#[Links]'} here, or move the class.`,
                ]
                : [
                    say `This marker belongs on a test, and this is production code.`,
                    say `Use ${'#[TestedBy]'}, or put the folder under ${'autoload-dev'} in ${'composer.json'}.`,
                ];
    }
}

;// CONCATENATED MODULE: ./src/core/commands/impact.ts










/** The production methods that differ from the base's. Without a base, all of them do. */
function impact(analysis, base, path) {
    const { project } = analysis.graph;
    const edited = differing(project, base).filter((source) => selects(path, source));
    const before = new Map();
    for (const method of base ? methodsIn(base, differing(base, project)) : [])
        append(before, keyOf(method), codeOf(method));
    const testsOf = linkedTests(analysis);
    const methods = methodsIn(project, edited).flatMap((method) => {
        const versions = before.get(keyOf(method));
        if (versions?.includes(codeOf(method)))
            return [];
        return [{ method, status: versions || !base ? 'changed' : 'added', rows: testsOf(method) }];
    });
    const runners = new Map();
    const files = methods.flatMap(({ rows }) => rows.flatMap((row) => filesThatRun(analysis, row, runners)));
    return {
        methods,
        testFiles: [...new Set(files)].sort(),
        unreadable: edited.filter(({ problem }) => problem),
    };
}
/** `require-links`. A method with a marker that is reported already, or cannot be checked, is exempt. */
function unlinkedMethods({ graph }, { methods }) {
    const hasMarker = (method) => {
        const orphans = graph.references.get(method)?.filter(({ resolution }) => resolution.status === 'gone') ?? [];
        return method.node.markers.some((marker) => marker.form !== 'see' && !orphans.some((orphan) => orphan.marker === marker));
    };
    return methods
        .filter(({ method, rows }) => rows.length === 0 && isPublicWithBody(method) && !isMagic(method) && !hasMarker(method))
        .map(({ method, status }) => finding('unlinked-method', { source: method.holder.source, at: method.node.at, end: method }, '', [
        say `${endLabel(method)} was ${[status]} and has no linked test.`,
        say `Mark it with ${"#[TestedBy('@name')]"}, and its test with the same placeholder.`,
    ]));
}
/** Those that `validate` has not reported already. */
function unreadableChanges({ graph }, { unreadable }) {
    return unreadable
        .filter((source) => !graph.unreadableFiles.has(source))
        .map((source) => unreadableFile(source));
}
const isMagic = ({ name }) => name?.startsWith('__') === true;
const keyOf = ({ holder, name }) => fold(`${holder.name}::${name ?? ''}`);
const codeOf = ({ holder, node }) => node.type === 'method' ? fingerprint(holder.source.text, node) : '';
function differing(project, other) {
    const texts = new Map(other?.sources.map(({ path, text }) => [path, text]));
    return project.sources.filter(({ path, text, side }) => side === 'production' && texts.get(path) !== text);
}
function methodsIn(project, sources) {
    return sources.flatMap((source) => project.holdersIn(source).flatMap(({ declared, ends }) => (declared ? ends : [])));
}
/** A test in a trait or an abstract class runs from the files of the classes that inherit it. */
function filesThatRun({ graph }, { test, link }, known) {
    const { project, resolver } = graph;
    const holder = test.holder.declared?.isAbstract
        ? test.holder
        : ((link?.onMethod && holderOf(link.onMethod)) ?? test.holder);
    if (!holder.declared?.isAbstract)
        return [...new Set([holder.source.path, test.holder.source.path])];
    return cached(known, holder, () => {
        const heirs = project.sources
            .filter(({ side }) => side === 'test')
            .flatMap((source) => project.holdersIn(source))
            .filter((other) => other.declared?.isAbstract === false && resolver.members.descendsFrom(other, holder));
        return (heirs.length > 0 ? heirs : [holder]).map(({ source }) => source.path);
    });
}

;// CONCATENATED MODULE: ./src/core/links/see-text.ts


// A docblock has no escapes. `*/` would end it, blanks at either end would be lost, and annotation
// readers such as Doctrine's throw at a word that begins with `@`.
const UNSAFE = /^ | $|\*\/|(?:^|[ {*])@/;
/** Whether a `@see` tag in `source` can name `to` so that it is read back unchanged. */
function canStandInDocblock(to, source) {
    if (!to.name || UNSAFE.test(to.name) || !isClassName(to.holder.name))
        return false;
    return canStandRaw(to.holder.name + to.name, source);
}

;// CONCATENATED MODULE: ./src/core/commands/link-findings.ts






const DOUBTS = {
    'unseen-class': [
        'its class is not among the files read',
        'If it is a dependency, run "composer install" first.',
    ],
    'unseen-ancestor': [
        'a parent or trait of its class is not among the files read',
        'Run "composer install" first or, if the method is gone, remove the link by hand.',
    ],
    'computed-names': [
        'its file may define more tests, by a computed name, a closure, a helper or a require',
        'If the test is gone, remove the link by hand.',
    ],
    ambiguous: ['more than one declaration fits', 'Spell the name in full, or rename one of them.'],
    magic: [
        'its class answers to methods that it does not declare',
        'If the method is gone, correct or remove the link by hand.',
    ],
    unlinkable: [
        'it seems to name a todo() or an arch() test, which takes no links',
        'Make that a test() or an it().',
    ],
};
function linkFindings(analysis, path) {
    const findings = [];
    const add = (rule, { from, marker, target }, advice) => {
        // By short name, so that a finding is still itself after its target's class moves.
        const subject = `${marker.form === 'see' ? '@see ' : ''}${labelOf(shortName(target.className), target.member)}`;
        findings.push(finding(rule, { source: from.holder.source, at: marker.at, end: from }, subject, advice));
    };
    for (const reference of selectedReferences(analysis, path)) {
        const fault = link_findings_faultOf(analysis, reference);
        if (fault)
            add(fault[0], reference, fault[1]);
        if (analysis.duplicates.size > 0 && analysis.duplicates.has(reference)) {
            add('duplicate-link', reference, [
                say `${targetLabel(reference)} is linked here twice.`,
                say `Remove one, or run ${'testlink sync --prune --force'}.`,
            ]);
        }
    }
    for (const link of selectedLinks(analysis, path)) {
        const reference = unanswered(link);
        if (reference)
            add('one-sided-link', reference, oneSidedAdvice(analysis, link, reference));
    }
    return findings;
}
function isShortSee({ marker, from, resolution }) {
    return (marker.form === 'see' &&
        resolution.status === 'found' &&
        from.holder.source.text[marker.name.start] !== '\\');
}
const written = ({ target }) => labelOf(target.className, target.member);
function link_findings_faultOf(analysis, reference) {
    const { resolution, target, from } = reference;
    switch (resolution.status) {
        case 'gone':
            return ['orphan-link', orphanAdvice(analysis, reference)];
        case 'unverified': {
            const [why, next] = DOUBTS[resolution.doubt];
            return [
                'unverified-link',
                [
                    say `The link to ${written(reference)} is kept but not checked: ${[why]}.${resolution.holder ? [] : namesakeHint(analysis, reference)}`,
                    [next],
                ],
            ];
        }
        case 'same-side':
            return [
                'unreadable-link',
                [
                    say `${written(reference)} is ${[from.holder.source.side]} code too, and a link joins production code with a test.`,
                    say `Point it at the other side, or remove it.`,
                ],
            ];
        case 'found':
            if (resolution.isStale) {
                return [
                    'stale-name',
                    [
                        say `There is no class ${target.className}; this must mean ${resolution.holder.name}.`,
                        say `Run ${'testlink validate --fix'} to repair it.`,
                        'sync',
                    ],
                ];
            }
            if (!isShortSee(reference))
                return undefined;
            return [
                'short-see',
                [
                    say `This link is not fully qualified.`,
                    say `Write ${`\\${targetLabel(reference)}`}, or run ${'testlink validate --fix'}.`,
                ],
            ];
        default:
            return undefined;
    }
}
function oneSidedAdvice({ graph, guesses }, link, reference) {
    const target = targetLabel(reference);
    if (guesses.has(link)) {
        return [
            say `${written(reference)} only loosely fits ${target}, which does not link back here.`,
            say `If that test is meant, write its full name and run ${'testlink sync'}. If not, remove this link.`,
        ];
    }
    const { source } = otherEnd(link, reference.from).holder;
    const message = say `${target} does not link back here.`;
    return graph.resolver.canName(reference.from, source)
        ? [message, say `Run ${'testlink sync'} to add that side, or remove this one.`, 'sync']
        : [
            message,
            say `${endLabel(reference.from)} is declared more than once, so give each its own name first.`,
        ];
}
function namesakeHint({ graph }, { target }) {
    const [namesake] = graph.resolver.classes.withShortName(shortName(target.className));
    return namesake ? say ` Did you mean ${namesake.name}?` : [];
}
function orphanAdvice(analysis, reference) {
    const { graph, renames } = analysis;
    const rename = renames.get(reference);
    if (rename) {
        return [
            say `${written(reference)} does not exist, and ${endLabel(rename.to)} links here instead.`,
            say `Run ${'testlink sync'} to follow the rename.`,
            'sync',
        ];
    }
    const { member } = reference.target;
    const holder = holderOf(reference);
    let hint = holder ? [] : namesakeHint(analysis, reference);
    if (holder && holder.ends.length <= MOST_NAMES_TO_COMPARE) {
        const linked = new Set(graph.references.get(reference.from)?.slice(0, MOST_NAMES_TO_COMPARE).map(endOf));
        hint = didYouMean(member ?? '', holder.ends.flatMap((end) => (linked.has(end) ? [] : (end.name ?? []))));
    }
    const what = holder
        ? say `${written(reference)} does not exist.`
        : say `${written(reference)} does not exist: there is no such class.`;
    return [
        say `${what}${hint}`,
        say `Correct the name, or remove the link with ${'testlink sync --prune --force'}.`,
    ];
}

;// CONCATENATED MODULE: ./src/core/commands/sync.ts








/** `validate --fix`: stale names and short `@see` tags. */
function planRepair(analysis, { path }) {
    const references = selectedReferences(analysis, path);
    return unitsOf(references.filter((reference) => isStale(reference) || isShortSee(reference)), requalify);
}
/** Repairs names, follows renames, writes the missing sides and, if asked, prunes. */
function planSync(analysis, request) {
    const { renames, duplicates, guesses } = analysis;
    const isPruned = (reference) => reference.resolution.status === 'gone' || duplicates.has(reference);
    const faulty = selectedReferences(analysis, request.path).filter((reference) => isStale(reference) || renames.has(reference) || (request.prune && isPruned(reference)));
    const mends = unitsOf(faulty, (reference) => {
        const rename = renames.get(reference);
        if (rename)
            return followRename(reference, rename.to);
        return isStale(reference)
            ? requalify(reference)
            : [{ reason: 'pruned', end: reference.from, old: reference }];
    });
    // A link that a rename will answer is completed in the next pass, once it has its answer.
    const renamed = new Set(Array.from(renames.values(), ({ link }) => link));
    const links = inOrder(selectedLinks(analysis, request.path).filter((link) => !renamed.has(link) && !guesses.has(link) && lacksSomething(link, request)));
    return [...mends, ...links.map((link) => complete(analysis, link, request))].filter((unit) => unit.length > 0);
}
const isStale = ({ resolution }) => resolution.status === 'found' && resolution.isStale === true;
/** An attribute or call and the `@see` tag that repeats it form one unit. */
function unitsOf(references, mend) {
    return [...groupBy(references, ({ from }) => from).values()].flatMap((onOneEnd) => {
        const byTarget = groupBy(onOneEnd, (reference) => referenceKey(reference).replace(/^\w+/, ''));
        return Array.from(byTarget.values(), (same) => same.flatMap(mend));
    });
}
function requalify(reference) {
    const { from, marker, target } = reference;
    const className = holderOf(reference)?.name ?? target.className;
    if (marker.form === 'see' && !isClassName(className))
        return [];
    const next = { role: marker.role, className, member: target.member, to: endOf(reference) };
    return [{ reason: 'repaired', end: from, old: reference, next }];
}
function followRename(reference, to) {
    const { from, marker, target } = reference;
    const canWrite = marker.form !== 'see' || canStandInDocblock(to, from.holder.source);
    const next = canWrite ? { ...linkTo(to, marker.role), className: target.className } : undefined;
    return [{ reason: 'repaired', end: from, old: reference, next }];
}
function lacksSomething({ test, onMethod, onTest, seeOnMethod, seeOnTest }, { seeTags }) {
    // Two ends joined only by @see stay that way.
    if (!onMethod || !onTest)
        return onMethod !== onTest;
    return seeTags && (!seeOnMethod || (!seeOnTest && test.node.type === 'method'));
}
function complete({ graph }, link, { linkOnly, seeTags }) {
    let changes = [];
    const completeEnd = (end, to, role, own, see) => {
        const { source } = end.holder;
        const isWholeClass = own !== undefined && !endOf(own);
        const needsSee = seeTags && !see && !isWholeClass && end.node.type === 'method' && canStandInDocblock(to, source);
        if ((own && !needsSee) || !graph.resolver.canName(to, source))
            return;
        if (!own)
            changes = extended(changes, { reason: 'added', end, next: linkTo(to, role) });
        if (needsSee)
            changes = extended(changes, { reason: 'added', end, next: linkTo(to, 'see') });
    };
    completeEnd(link.method, link.test, 'tested-by', link.onMethod, link.seeOnMethod);
    completeEnd(link.test, link.method, linkOnly ? 'links' : 'covers', link.onTest, link.seeOnTest);
    return changes;
}

;// CONCATENATED MODULE: ./src/core/commands/twins.ts

/** Matches each finding of one state of a project with the same finding in another, wherever it has moved. */
function twinsOf(ours, theirs) {
    const pathsOf = ({ project }) => new Set(project.sources.map(({ path }) => path));
    const [ourPaths, theirPaths] = [pathsOf(ours), pathsOf(theirs)];
    // A file that only one state has may be a renamed one, whose class is renamed with it.
    const fileOf = ({ file }) => (ourPaths.has(file) && theirPaths.has(file) ? file : '');
    const memberOf = ({ owner }) => owner.slice(owner.indexOf('::') + 1);
    const keys = [
        (finding) => [finding.file, finding.owner],
        (finding) => [fileOf(finding), memberOf(finding), finding.file.slice(finding.file.lastIndexOf('/') + 1)],
        (finding) => [fileOf(finding), memberOf(finding)],
        // The method or test that it is on was renamed.
        (finding) => [finding.file, finding.subject ? '' : finding.owner],
    ];
    const twins = new Map();
    let unmatched = theirs.findings;
    for (const keyOf of keys) {
        const key = (finding) => [finding.rule, finding.subject, ...keyOf(finding)].join('\0');
        const waiting = groupBy(unmatched.toReversed(), key);
        for (const finding of ours.findings) {
            const twin = twins.has(finding) ? undefined : waiting.get(key(finding))?.pop();
            if (twin)
                twins.set(finding, twin);
        }
        const taken = new Set(twins.values());
        unmatched = unmatched.filter((finding) => !taken.has(finding));
    }
    return twins;
}
/** The findings at the places of their twins. One without a twin is not in the result. */
function relocated(ours, theirs) {
    return new Map(Array.from(twinsOf(ours, theirs), ([finding, { file, line, column }]) => [
        finding,
        { ...finding, file, line, column },
    ]));
}

;// CONCATENATED MODULE: ./src/core/links/placeholders.ts


const MAX_LINKS_FROM_A_PLACEHOLDER = 10_000;
/** Each well-formed placeholder, with whether it can be resolved everywhere. */
function placeholdersOf(graph) {
    const all = new Map();
    const entry = (id) => cached(all, id, () => ({
        id,
        uses: [],
        methods: [],
        tests: [],
        productionCount: 0,
        testCount: 0,
        sources: new Set(),
        obstacle: undefined,
    }));
    const block = (placeholder, source, at) => {
        placeholder.sources.add(source);
        placeholder.obstacle ??= { type: 'blocked', source, at };
    };
    for (const [id, uses] of graph.placeholders) {
        const placeholder = entry(id);
        const endsOn = (side) => [
            ...new Set(uses.filter(({ source }) => source.side === side).map(({ end }) => end)),
        ];
        placeholder.methods = endsOn('production');
        placeholder.tests = endsOn('test');
        placeholder.productionCount = placeholder.methods.length;
        placeholder.testCount = placeholder.tests.length;
        const isTooMany = linkCount(placeholder) > MAX_LINKS_FROM_A_PLACEHOLDER;
        if (isTooMany)
            placeholder.obstacle = { type: 'too-many' };
        for (const use of uses) {
            const fault = isTooMany ? undefined : placeholders_faultOf(graph, placeholder, use.end);
            placeholder.uses.push({ ...use, fault });
            placeholder.sources.add(use.source);
            if (fault)
                block(placeholder, use.source, use.marker.at);
        }
    }
    for (const { source, marker, fault, placeholders } of graph.unreadableUses) {
        for (const placeholder of fault === 'invalid-placeholder' ? [] : placeholders.map(entry)) {
            placeholder[marker.role === 'tested-by' ? 'productionCount' : 'testCount']++;
            block(placeholder, source, marker.at);
        }
    }
    for (const { source, placeholders } of graph.unreadableFiles.values()) {
        const held = source.isUnopened ? all.values() : placeholders.flatMap((id) => all.get(id) ?? []);
        for (const placeholder of held)
            block(placeholder, source, source.problem?.at ?? 0);
    }
    for (const placeholder of all.values()) {
        if (!placeholder.productionCount || !placeholder.testCount)
            placeholder.obstacle ??= { type: 'orphan' };
    }
    return [...all.values()];
}
function placeholders_faultOf({ resolver }, { id, methods, tests }, end) {
    const isSee = id.startsWith('@@');
    if (isSee && end.node.type === 'pest')
        return 'see-in-pest';
    const partners = (end.holder.source.side === 'test' ? methods : tests).map(({ holder }) => holder.source);
    if (!partners.every((source) => resolver.canName(end, source)))
        return 'ambiguous-name';
    return isSee && !partners.every((source) => canStandInDocblock(end, source))
        ? 'not-for-docblock'
        : undefined;
}
const linkCount = ({ productionCount, testCount }) => productionCount * testCount;

;// CONCATENATED MODULE: ./src/core/commands/placeholder-findings.ts




/** One finding at each readable use of the selected placeholders. */
function placeholderFindings(selected, all) {
    const idsWith = (side) => all.filter((other) => other[side]).map(({ id }) => id);
    const known = { production: idsWith('productionCount'), test: idsWith('testCount') };
    return selected.flatMap((placeholder) => placeholder.uses.map((use) => {
        const { id } = placeholder;
        const [rule, advice] = useFault(id, use) ?? verdict(placeholder, use, known);
        return finding(rule, { ...use, at: use.marker.at }, id, advice, [id]);
    }));
}
function useFault(id, { fault, end }) {
    switch (fault) {
        case 'see-in-pest':
            return [
                'see-placeholder-in-pest',
                [
                    say `Placeholder ${id} asks for ${'@see'} tags, which Pest tests do not support.`,
                    say `Use ${id.slice(1)} instead.`,
                ],
            ];
        case 'ambiguous-name':
            return [
                'unreadable-link',
                [
                    say `${id} cannot be paired: ${endLabel(end)} is declared more than once.`,
                    say `Give each its own name.`,
                ],
            ];
        case 'not-for-docblock':
            return [
                'unreadable-link',
                [
                    say `${id} cannot be paired: ${endLabel(end)} cannot stand in the other side's docblock.`,
                    say `Use ${id.slice(1)} instead.`,
                ],
            ];
        default:
            return undefined;
    }
}
function verdict(placeholder, use, known) {
    const { id, obstacle, methods, tests } = placeholder;
    const isTest = use.source.side === 'test';
    if (!obstacle) {
        const partners = listOf(isTest ? methods : tests, endLabel);
        return [
            'unresolved-placeholder',
            [
                say `Placeholder ${id} would link this to ${partners}.`,
                say `Run ${'testlink pair'} to resolve it.`,
                'pair',
            ],
        ];
    }
    if (obstacle.type === 'blocked') {
        return [
            'unresolved-placeholder',
            [
                say `Placeholder ${id} cannot be paired until all of its uses can.`,
                say `Mend ${placeOf(obstacle)}, then run ${'testlink pair'}.`,
            ],
        ];
    }
    if (obstacle.type === 'too-many') {
        const made = [phrase_count(linkCount(placeholder), 'link')];
        const limit = [phrase_count(MAX_LINKS_FROM_A_PLACEHOLDER, 'link')];
        return [
            'unreadable-link',
            [
                say `${id} would make ${made}, past the limit of ${limit} from one placeholder.`,
                say `Split it into several.`,
            ],
        ];
    }
    const hint = didYouMean(id, isTest ? known.production : known.test);
    return [
        'orphan-placeholder',
        isTest
            ? [
                say `Placeholder ${id} has no matching production entries.${hint}`,
                say `Add ${`#[TestedBy('${id}')]`} to a method, or remove it here.`,
            ]
            : [
                say `Placeholder ${id} has no matching test entries.${hint}`,
                say `Mark a test with ${id}, or remove it here.`,
            ],
    ];
}

;// CONCATENATED MODULE: ./src/core/commands/validate.ts





function validate(analysis, path) {
    const placeholders = selectedPlaceholders(analysis, path);
    return sortFindings([
        ...placeholderFindings(placeholders, analysis.placeholders),
        ...linkFindings(analysis, path),
        ...unreadableFindings(analysis, path, placeholders),
    ]);
}

;// CONCATENATED MODULE: ./src/core/links/guesses.ts
// Once a Pest test is deleted, its name may loosely fit a neighbour. Answering such a link would make it a wrong one.


/** The one-sided links that name a test loosely, where there is reason to think that they meant another. */
function guessesIn({ resolver }, pairs) {
    const loose = pairs.filter((link) => link.onMethod &&
        !link.onTest &&
        link.test.node.type === 'pest' &&
        !resolver.members.testNames(link.test.holder).isFullName(spellingOf(link)));
    if (loose.length === 0)
        return new Set();
    const answered = groupBy(pairs.filter(({ onMethod, onTest }) => onMethod && onTest), ({ test }) => test);
    return new Set(loose.filter((link) => {
        const known = answered.get(link.test)?.[0];
        const isKnownByAnotherName = known !== undefined && spellingOf(known) !== spellingOf(link);
        const { node } = link.test;
        const path = (node.type === 'pest' && node.path) || [];
        return isKnownByAnotherName || differsInSigns(spellingOf(link), path);
    }));
}
const spellingOf = ({ onMethod }) => onMethod?.target.member ?? '';

;// CONCATENATED MODULE: ./src/core/links/renames.ts



/**
 * Orphans that are really renames: a one-sided link comes to the end from the class that its orphan
 * points into. The orphan's `@see` tag goes with it.
 */
function renamesIn({ references, resolver }, oneSided) {
    const arrivals = oneSided.flatMap((link) => {
        const to = unanswered(link)?.from;
        return to ? [{ link, to, at: otherEnd(link, to) }] : [];
    });
    const renames = new Map();
    for (const [end, incoming] of groupBy(arrivals, ({ at }) => at)) {
        const gone = (references.get(end) ?? []).filter(({ resolution }) => resolution.status === 'gone');
        for (const [holder, orphans] of groupBy(gone, holderOf)) {
            if (!holder)
                continue;
            const names = orphans.flatMap(({ marker, target }) => marker.form === 'see' ? [] : (target.member ?? []));
            const matches = match([...new Set(names)], incoming.filter(({ to }) => resolver.members.descendsFrom(holder, to.holder)));
            for (const orphan of orphans) {
                const rename = matches.get(orphan.target.member);
                if (!rename)
                    continue;
                const renamed = resolver.resolveIn(holder, rename.to.name, end.holder.source);
                if (renamed.status === 'found' && renamed.end === rename.to)
                    renames.set(orphan, rename);
            }
        }
    }
    return renames;
}
/** One old name goes with one new name. Of several, only those whose `describe` alone has changed do. */
function match(names, candidates) {
    const [only] = candidates;
    if (only && candidates.length === 1 && names.length === 1)
        return new Map([[names[0], only]]);
    const byDescription = groupBy(candidates, ({ to: { name = '', node } }) => node.type === 'pest' && node.path ? descriptionIn(name, node.path) : name);
    const claims = names.flatMap((name) => {
        const fitting = possibleDescriptions(name).filter((text) => byDescription.has(text));
        return fitting.map((description) => ({ name, description, isOnly: fitting.length === 1 }));
    });
    const matches = new Map();
    for (const [description, [claim, rival]] of groupBy(claims, (each) => each.description)) {
        const [rename, namesake] = byDescription.get(description) ?? [];
        if (claim?.isOnly && !rival && rename && !namesake)
            matches.set(claim.name, rename);
    }
    return matches;
}

;// CONCATENATED MODULE: ./src/core/links/analysis.ts





function analyse(project) {
    const graph = buildGraph(project);
    const links = linksOf(graph);
    const guesses = guessesIn(graph, links.pairs);
    const renames = renamesIn(graph, links.pairs.filter((link) => unanswered(link) && !guesses.has(link)));
    return { graph, ...links, placeholders: placeholdersOf(graph), guesses, renames };
}

;// CONCATENATED MODULE: ./node_modules/minimatch/dist/esm/index.min.js
const e=(e,r,i)=>{let a=e instanceof RegExp?t(e,i):e,o=r instanceof RegExp?t(r,i):r,s=a!==null&&o!=null&&n(a,o,i);return s&&{start:s[0],end:s[1],pre:i.slice(0,s[0]),body:i.slice(s[0]+a.length,s[1]),post:i.slice(s[1]+o.length)}},t=(e,t)=>{let n=t.match(e);return n?n[0]:null},n=(e,t,n)=>{let r,i,a,o,s,c=n.indexOf(e),l=n.indexOf(t,c+1),u=c;if(c>=0&&l>0){if(e===t)return[c,l];for(r=[],a=n.length;u>=0&&!s;){if(u===c)r.push(u),c=n.indexOf(e,u+1);else if(r.length===1){let e=r.pop();e!==void 0&&(s=[e,l])}else(i=r.pop())!==void 0&&i<a&&(a=i,o=l),l=n.indexOf(t,u+1);u=c<l&&c>=0?c:l}r.length&&o!==void 0&&(s=[a,o])}return s},r=`\0SLASH`+Math.random()+`\0`,i=`\0OPEN`+Math.random()+`\0`,a=`\0CLOSE`+Math.random()+`\0`,o=`\0COMMA`+Math.random()+`\0`,s=`\0PERIOD`+Math.random()+`\0`,c=new RegExp(r,`g`),l=new RegExp(i,`g`),u=new RegExp(a,`g`),d=new RegExp(o,`g`),f=new RegExp(s,`g`),p=/\\\\/g,m=/\\{/g,h=/\\}/g,g=/\\,/g,_=/\\\./g;function v(e){return isNaN(e)?e.charCodeAt(0):parseInt(e,10)}function y(e){return e.replace(c,`\\`).replace(l,`{`).replace(u,`}`).replace(d,`,`).replace(f,`.`)}function ee(e,t){for(let n=0;n<t.length;n++)e.push(t[n])}function te(t){let n=[],r=``;for(;;){let i=e(`{`,`}`,t);if(!i){let e=t.split(`,`);return e[0]=r+e[0],ee(n,e),n}let{pre:a,body:o,post:s}=i,c=a.split(`,`);if(c[0]=r+c[0],c[c.length-1]+=`{`+o+`}`,!s.length)return ee(n,c),n;r=c.pop(),ee(n,c),t=s}}function ne(e,t={}){if(!e)return[];let{max:n=1e5,maxLength:c=4e6,maxDepth:l=1e3,maxRewrites:u=1e3}=t;return e.slice(0,2)===`{}`&&(e=`\\{\\}`+e.slice(2)),x(e.replace(p,r).replace(m,i).replace(h,a).replace(g,o).replace(_,s),n,c,l,0,u,!0).map(y)}function re(e){return`{`+e+`}`}function ie(e){return/^-?0\d/.test(e)}function ae(e,t){return e<=t}function oe(e,t){return e>=t}function b(e,t,n,r,i,a){let o=[],s=0;for(let c=0;c<e.length;c++)for(let l=0;l<n.length;l++){if(o.length>=r)return o;let u=e[c]+t+n[l];if(!a||u){if(s+u.length>i)return o;o.push(u),s+=u.length}}return o}function se(e,t,n,r){let i=e.split(/\.\./),a=[];
/* c8 ignore start */
if(i[0]===void 0||i[1]===void 0)return a;
/* c8 ignore stop */
let o=v(i[0]),s=v(i[1]),c=Math.max(i[0].length,i[1].length),l=i.length===3&&i[2]!==void 0?Math.max(Math.abs(v(i[2])),1):1,u=ae;s<o&&(l*=-1,u=oe);let d=i.some(ie),f=0;for(let e=o;u(e,s)&&a.length<n;e+=l){let n;if(t)(n=String.fromCharCode(e))===`\\`&&(n=``);else if(n=String(e),d){let t=c-n.length;if(t>0){let r=Array(t+1).join(`0`);n=e<0?`-`+r+n.slice(1):r+n}}if(f+n.length>r)break;a.push(n),f+=n.length}return a}function x(t,n,r,i,o,s,c){if(o>i)return[t];let l=[``],u=0,d=!1,f=!0;for(;;){let p=e(`{`,`}`,t);if(!p)return b(l,t,[``],n,r,d);let m=p.pre;if(/\$$/.test(m)){if(l=b(l,m+`{`+p.body+`}`,[``],n,r,d&&!p.post.length),f=!1,!p.post.length)break;t=p.post;continue}let h=/^-?\d+\.\.-?\d+(?:\.\.-?\d+)?$/.test(p.body),g=/^[a-zA-Z]\.\.[a-zA-Z](?:\.\.-?\d+)?$/.test(p.body),_=h||g,v=p.body.indexOf(`,`)>=0,y;if(!_&&!v){if(u<s&&p.post.match(/,(?!,).*\}/)){u++,t=p.pre+`{`+p.body+a+p.post,c=!0;continue}return b(l,m+`{`+p.body+`}`+p.post,[``],n,r,d)}if(f&&=(d=c&&!_,!1),_)y=se(p.body,g,n,r);else{let e=te(p.body);if(e.length===1&&e[0]!==void 0&&(e=x(e[0],n,r,i,o+1,s,!1).map(re),e.length===1)){if(l=b(l,m+e[0],[``],n,r,d&&!p.post.length),!p.post.length)break;t=p.post;continue}let a=d&&!p.post.length&&!m;for(let e=0;a&&e<l.length;e++)l[e]&&(a=!1);y=[];let c=0;e:for(let t=0;t<e.length;t++){let l=x(e[t],n,r,i,o+1,s,!1);for(let e=0;e<l.length;e++){let t=l[e];if(!a||t){if(y.length>=n||c+t.length>r)break e;y.push(t),c+=t.length}}}}if(l=b(l,m,y,n,r,d&&!p.post.length),!p.post.length)break;t=p.post}return l}const S=(e,t)=>e===t?{t:`lit`,ch:String(e)}:{t:`class`,re:RegExp(`^[${e}-${t}]$`)},ce=(e,t)=>t.map(t=>[S(e,e),...t]),C=(e,t)=>{let n=0;for(;n<e.length&&e[n]===t[n];)n++;if(n){let r=Array.from(e.slice(0,n),e=>S(+e,+e));return C(e.slice(n),t.slice(n)).map(e=>[...r,...e])}if(!e)return[[]];let r=+e[0],i=+t[0],a=e.slice(1),o=t.slice(1),s=`0`.repeat(a.length),c=`9`.repeat(a.length),l=[];a!==s&&l.push(...ce(r++,C(a,c)));let u=o===c?[]:ce(i--,C(s,o));return r<=i&&l.push([S(r,i),...Array.from(a,()=>S(0,9))]),l.push(...u),l},le=(e,t,n)=>{if(n)return C(String(e).padStart(n,`0`),String(t).padStart(n,`0`));let r=[];for(let n=String(e).length;n<=String(t).length;n++){let i=Math.max(e,n===1?0:10**(n-1)),a=Math.min(t,10**n-1);r.push(...C(String(i),String(a)))}return r},ue=(e,t)=>{let n=Number(e),r=Number(t);if(!Number.isSafeInteger(n)||!Number.isSafeInteger(r))return;n>r&&([n,r]=[r,n]);let i=/^-?0\d/.test(e)||/^-?0\d/.test(t)?Math.max(e.length,t.length):0,a=[];if(n<0){let e=le(Math.max(-r,1),-n,i&&i-1);a.push(...e.map(e=>[{t:`lit`,ch:`-`},...e]))}return r>=0&&a.push(...le(Math.max(n,0),r,i)),a},de={"[:alnum:]":[`\\p{L}\\p{Nl}\\p{Nd}`],"[:alpha:]":[`\\p{L}\\p{Nl}`],"[:ascii:]":[`\\x00-\\x7f`],"[:blank:]":[`\\p{Zs}\\t`],"[:cntrl:]":[`\\p{Cc}`],"[:digit:]":[`\\p{Nd}`],"[:graph:]":[`\\p{Z}\\p{C}`,!0],"[:lower:]":[`\\p{Ll}`],"[:print:]":[`\\p{C}`,!0],"[:punct:]":[`\\p{P}\\p{S}`],"[:space:]":[`\\p{Z}\\t\\r\\n\\v\\f`],"[:upper:]":[`\\p{Lu}`],"[:word:]":[`\\p{L}\\p{Nl}\\p{Nd}\\p{Pc}`],"[:xdigit:]":[`A-Fa-f0-9`]},w=e=>e.replace(/[[\]\\^-]/g,`\\$&`),T=/$./,et=(e,t,n=!1,r)=>{let i=e=>{let t=r?e.normalize(r):e;return[...t].length===1?t:e},a=t;if(e.charAt(a)!==`[`)throw Error(`not in a brace expression`);let o=[],s=[],c=a+1,l=!1,u=!1,d=!1,f=a,p=``;e:for(;c<e.length;){let t=String.fromCodePoint(e.codePointAt(c));if((t===`!`||t===`^`)&&c===a+1){d=!0,c++;continue}if(t===`]`&&l&&!u){f=c+1;break}if(l=!0,t===`\\`&&!u){u=!0,c++;continue}if(t===`[`&&!u){for(let[t,[n,r]]of Object.entries(de))if(e.startsWith(t,c)){if(p)return[T,e.length-a];c+=t.length,r?s.push(n):o.push(n);continue e}}u=!1;let n=i(t);p?(n.codePointAt(0)>p.codePointAt(0)?o.push(w(p)+`-`+w(n)):n===p&&o.push(w(n)),p=``,c+=t.length):e.startsWith(`-]`,c+t.length)?(o.push(w(n+`-`)),c+=t.length+1):e.startsWith(`-`,c+t.length)?(p=n,c+=t.length+1):(o.push(w(n)),c+=t.length)}if(f<c)return[T,0];if(!o.length&&!s.length)return[T,e.length-a];let m=`[`+(d?`^`:``)+o.join(``)+`]`,h=`[`+(d?``:`^`)+s.join(``)+`]`,g=`^`+(o.length&&s.length?`(`+m+`|`+h+`)`:o.length?m:h);return[new RegExp(g,n?`iu`:`u`),f-a]},E={t:`match`,id:0},D=e=>({t:`lit`,ch:e}),tt=e=>e.replace(/[\\^$.*+?()[\]{}|/]/g,`\\$&`),nt=e=>RegExp(`^${tt(e)}$`,`iu`),O=/* @__PURE__ */ new Map,rt=e=>{let t=O.get(e);return t||(t=nt(e),O.size>=1e3&&O.clear(),O.set(e,t)),t},k=(e,t)=>{if(t===e.ch)return!0;if(!e.re)return!1;let n=t.charCodeAt(0);if(n>=128)return e.re.test(t);let r=e.ascii??=/* @__PURE__ */ new Uint8Array(128);return r[n]||=e.re.test(t)?1:2,r[n]===1},it=(e,t,n,r,i)=>{let a=[];for(let o=0;o<e.length;){let s=String.fromCodePoint(e.codePointAt(o));if(i){let t=s===`\\`&&e.startsWith(i,o+1)?1:0;if(t||s===i){let n=o+t+i.length,r=e.indexOf(i,n),s=/^(-?\d+)\.\.(-?\d+)$/.exec(e.slice(n,r)),c=r!==-1&&s&&ue(s[1],s[2]);if(c){a.push({t:`ext`,type:`@`,alts:c}),o=r+i.length;continue}}}if(s===`\\`){let t=e.codePointAt(o+1),n=t===void 0?s:String.fromCodePoint(t);a.push(D(n)),o+=1+n.length}else{if(s===`[`){let[n,i]=et(e,o,t,r);if(i){a.push({t:`class`,re:n}),o+=i;continue}}!n&&`!?+*@`.includes(s)&&e[o+1]===`(`?(a.push({t:`open`,type:s}),o+=2):(a.push(!n&&s===`|`?{t:`bar`}:!n&&s===`)`?{t:`close`}:s===`*`?{t:`star`}:s===`?`?{t:`any`}:D(s)),o+=s.length)}}return a},at=e=>{let t=/* @__PURE__ */ new Map,n=[];return e.forEach((e,r)=>{e.t===`open`?n.push(r):e.t===`close`&&n.length&&t.set(n.pop(),r)}),t},ot=(e,t,n,r,i)=>{let a=[],o=[a];for(let s=n;s<r;s++){let n=e[s],r=t.get(s);if(n.t===`open`&&r!==void 0){let i=ot(e,t,s+1,r,!1);a.push({t:`ext`,type:n.type,alts:i}),s=r}else n.t===`bar`&&!i?o.push(a=[]):n.t===`open`?a.push(D(n.type),D(`(`)):n.t===`bar`?a.push(D(`|`)):n.t===`close`?a.push(D(`)`)):a.push(n)}return o},st=(e,t)=>{let n=[],r=``,i=()=>{for(let e of r.normalize(t))n.push(D(e));r=``};for(let a of e)a.t===`lit`?r+=a.ch:(i(),n.push(a.t===`ext`?{...a,alts:a.alts.map(e=>st(e,t))}:a));return i(),n},ct=(e,t)=>{let n=1,r=e=>({t:`split`,id:n++,out:e}),i=(e,t)=>e.reduceRight((e,t)=>a(t,e),t),a=(e,a)=>{switch(e.t){case`lit`:let r=t?rt(e.ch):void 0;return{t:`lit`,id:n++,ch:e.ch,re:r,next:a};case`any`:case`star`:return{t:e.t,id:n++,next:a};case`class`:return{t:`class`,id:n++,re:e.re,next:a}}let o=t=>e.alts.map(e=>i(e,t));switch(e.type){case`@`:return r(o(a));case`?`:return r([a,...o(a)]);case`!`:return{t:`neg`,id:n++,sub:r(o(E)),next:a}}let s=r([]),c=r(o(s));return s.out.push(a,c),e.type===`*`?s:c};return[i(e,E),n]},lt=e=>{let t=[],n=/* @__PURE__ */ new Set,r=e=>e.t===`match`?`match`:String(e.id),i=(e,a)=>{if(e.t===`match`||n.has(e))return;n.add(e);let o=n=>t.push(`${a}${e.id}: ${n}`);switch(e.t){case`split`:o(`split -> ${e.out.map(r).join(`, `)}`);for(let t of e.out)i(t,a);return;case`neg`:return o(`!(${r(e.sub)}) -> ${r(e.next)}`),i(e.sub,a+`  `),i(e.next,a);case`lit`:o(`${JSON.stringify(e.ch)} -> ${r(e.next)}`);break;case`class`:o(`${e.re} -> ${r(e.next)}`);break;default:o(`${e.t===`any`?`?`:`*`} -> ${r(e.next)}`)}i(e.next,a)};return i(e,``),[`start -> ${r(e)}`,...t].join(`
`)};var ut=class{gen;threads=[];match=!1;runs=[];ids=[];constructor(e){this.gen=e}get dead(){return!this.threads.length&&!this.match&&!this.runs.length}};let dt=0,en=0;const A=(e=1)=>{if((dt+=e)>en)throw RangeError(`pattern is too complex to match`)},tn=(e,t)=>(A(),e.ids.length!==t.ids.length||e.runs.length!==t.runs.length||e.ids.some((e,n)=>e!==t.ids[n])?!1:e.runs.every(e=>t.runs.some(t=>t.neg===e.neg&&tn(t.state,e.state)))),nn=e=>({has:new Float64Array(e),seen:new Float64Array(e),gen:0});var j=class{dots;dotStart;#e;constructor(e,t,n){this.dots=e,this.dotStart=t,this.#e=n}state(){return new ut(++this.#e.gen)}done(e){return A(e.threads.length+1),e.ids=e.threads.map(e=>e.id).sort((e,t)=>e-t),e.match&&e.ids.unshift(E.id),e}#t(e,t){let{seen:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,!0)}#n(e,t){let{has:n}=this.#e;return n[t.id]!==e.gen&&(n[t.id]=e.gen,e.threads.push(t),!0)}restricted(e,t){return t&&(this.dots||this.dotStart&&e===0)}add(e,t,n,r){switch(A(),t.t){case`split`:if(!this.#t(e,t))return;for(let i of t.out)this.add(e,i,n,r);return;case`neg`:if(!this.#t(e,t))return;let i=this.state();return this.add(i,t.sub,n,!1),this.done(i),this.addRun(e,{t:`run`,neg:t,state:i},n,r);case`star`:if(this.restricted(n,r))return;this.#n(e,t)&&this.add(e,t.next,n,r);return;case`match`:e.match=!0;return;default:this.#n(e,t)}}addRun(e,t,n,r){for(let n of e.runs)if(n.neg===t.neg&&tn(n.state,t.state))return;e.runs.push(t),t.state.match||this.add(e,t.neg.next,n,r)}step(e,t,n,r){let i=this.state();for(let a of e.threads)switch(a.t){case`lit`:k(a,t)&&this.add(i,a.next,n+1,r);break;case`any`:this.restricted(n,r)||this.add(i,a.next,n+1,r);break;case`class`:!this.restricted(n,r)&&a.re.test(t)&&this.add(i,a.next,n+1,r);break;case`star`:this.restricted(n,r)||this.add(i,a,n+1,r)}if(!this.restricted(n,r))for(let a of e.runs){if(a.state.dead){this.addRun(i,a,n+1,r);continue}let e=this.step(a.state,t,n,!1);this.addRun(i,{t:`run`,neg:a.neg,state:e},n+1,r)}return this.done(i)}};const rn=e=>{A(e.ids.length+1);let t=e.ids.join();return e.runs.length?`${t}|${e.runs.map(e=>`${e.neg.id}(${rn(e.state)})`).sort().join(`|`)}`:t};var an=class{#e;#t=/* @__PURE__ */ new Map;#n=0;#r;#i;#a;#o;constructor(e,t){this.#e=e,this.#a=new j(!1,!1,t),this.#o=new j(!1,!0,t)}#s(e){return{state:e,match:e.match,dead:e.dead,next:/* @__PURE__ */ new Map}}#c(e){let t=rn(e),n=this.#t.get(t);if(n)return n;this.#n>262144&&this.#l();let r=this.#s(e);return this.#t.set(t,r),this.#n+=t.length+1,r}#l(){this.#t.clear(),this.#n=0,this.#r=void 0,this.#i=void 0}start(e){if(e){if(this.#i)return this.#i;let e=this.#o.state();return this.#o.add(e,this.#e,0,!0),this.#i=this.#s(this.#o.done(e))}if(this.#r)return this.#r;let t=this.#a.state();return this.#a.add(t,this.#e,0,!0),this.#r=this.#c(this.#a.done(t))}next(e,t){let n=t.charCodeAt(0),r=n<128?void 0:e.next.get(t);if(r)return r;let i=e===this.#i?this.#c(this.#o.step(e.state,t,0,!0)):this.#c(this.#a.step(e.state,t,1,!0));return n<128?(e.ascii||(e.ascii=Array(128),this.#n+=128),e.ascii[n]=i):e.next.set(t,i),this.#n++,i}};const on=e=>{let t=[];for(let n=e;n.t!==`match`;n=n.next){if(n.t===`split`||n.t===`neg`)return;t.push(n)}return t},sn=(e,t,n,r)=>{let i=e.length-1;for(;i>=0&&e[i].t!==`star`;)i--;let a=0,o=n,s=-1,c=0;for(;o<r;){let n=e[a];if(n?.t===`star`){if(a===i){let t=r-(e.length-++a);if(t<o)return!1;o=t,s=-1;continue}s=a++,c=o;continue}let l=t[o];if(n&&(n.t===`any`||n.t===`lit`&&k(n,l)||n.t===`class`&&n.re.test(l)))a++,o++;else{if(s===-1)return!1;a=s+1,o=++c}}for(;e[a]?.t===`star`;)a++;return a===e.length},cn=e=>{let t=0,n=0;for(let r of e){let[e,i]=ln(r);t+=e,n+=i}return[t,n]},ln=e=>{if(e.t===`star`)return[0,1/0];if(e.t!==`ext`)return[1,1];if(e.type===`!`)return[0,1/0];let t=e.alts.map(cn),n=Math.min(...t.map(e=>e[0])),r=Math.max(...t.map(e=>e[1])),i=r===0?0:1/0;return e.type===`@`?[n,r]:e.type===`?`?[0,r]:e.type===`*`?[0,i]:[n,i]},un=(e,t,n)=>{for(let r=0;r<e.length;r++)if(!k(e[r],t[n+r]))return!1;return!0},dn=/[/\ud800-\udfff]/,er=/[\ud800-\udfff]/,M=e=>er.test(e)?[...e]:e,tr=e=>{if(e.includes(`/`))throw Error(`can only match a single path portion, got: `+e)};var nr=class{pattern;options;#e;#t;#n;#r;#i;#a=!1;#o;#s;#c=!1;#l=0;#u=1/0;#d=[];#f=[];#p;#m;#h=!1;#g;#_;constructor(e,t={}){if(e.includes(`/`))throw Error(`can only match a single path portion, got pattern: `+e);this.pattern=e,this.options=t;let{nocase:n=!1,noext:r=!1,normalize:i}=t;this.#_=i===!0?`NFC`:i||void 0;let a=/^[?*+@]\(\)$/.test(e),o=it(e,n,r||a,this.#_,t.rangeMark),[s]=ot(o,at(o),0,o.length,!0);this.#_&&(s=st(s,this.#_));let[c,l]=ct(s,n);if(this.#e=c,this.#t=l,s.every(e=>e.t===`lit`))this.#i=s.map(e=>e.ch).join(``),this.#a=n;else{let e=e=>e.t===`lit`?n?{ch:e.ch,re:rt(e.ch)}:{ch:e.ch}:void 0;for(let t of s){let n=e(t);if(!n)break;this.#d.push(n)}for(let t=s.length-1;t>=0;t--){let n=e(s[t]);if(!n)break;this.#f.unshift(n)}this.#h=!!(this.#d.length||this.#f.length),n||(this.#p=this.#d.map(e=>e.ch).join(``),this.#m=this.#f.map(e=>e.ch).join(``)),this.#s=on(this.#e)?.slice(this.#d.length,-this.#f.length||void 0),this.#c=!!this.#s?.every(e=>e.t===`star`||e.t===`any`);let[t,r]=cn(s);this.#l=t,this.#u=r}}test(e){return this.#_?(tr(e),this.#v(e.normalize(this.#_))):dn.test(e)?(tr(e),this.#v(e,[...e])):this.#v(e,e)}testUnchecked(e){return this.#v(this.#_?e.normalize(this.#_):e)}#v(e,t){if(this.#i!==void 0)return this.#a?(this.#o??=nt(this.#i)).test(e):e===this.#i;let n=this.#l,r=this.#u;if(t===void 0){let i=e.length,a=i+1>>1;if(i<n||a>r)return!1;(a<n||i>r)&&(t=M(e))}if(t!==void 0&&(t.length<n||t.length>r))return!1;let i=this.#d.length;if(this.#h){if(this.#p!==void 0&&this.#m!==void 0){if(!e.startsWith(this.#p)||!e.endsWith(this.#m))return!1}else{t??=M(e);let n=t.length-this.#f.length;if(!un(this.#d,t,0)||!un(this.#f,t,n))return!1}}let a=!this.options.dot&&e.startsWith(`.`);if(this.#s){if(e===`.`||e===`..`||a&&!i)return!1;if(this.#c)return!0;t??=M(e);let n=t.length-this.#f.length;return sn(this.#s,t,i,n)}if(t??=M(e),dt=0,en=Math.min(16*(t.length+1)*this.#t,4194304),e===`.`||e===`..`){this.#n??=nn(this.#t);let e=this.#r??=new j(!0,!1,this.#n),n=e.state();e.add(n,this.#e,0,!0);let r=e.done(n);for(let n=0;n<t.length;n++)r=e.step(r,t[n],n,!0);return r.match}this.#n??=nn(this.#t);let o=this.#g??=new an(this.#e,this.#n),s=o.start(a),c=t===e;for(let n=0;n<t.length;n++){if(s.dead)return!1;let r=c?e.charCodeAt(n):t[n].charCodeAt(0);s=s.ascii?.[r]??o.next(s,t[n])}return s.match}toString(){return lt(this.#e)}};const N=e=>{if(typeof e!=`string`)throw TypeError(`invalid pattern`);if(e.length>65536)throw TypeError(`pattern is too long`)},rr=(e,{windowsPathsNoEscape:t=!1,magicalBraces:n=!1}={})=>{let r=n?t?e.replace(/[?*()[\]{}]/g,`[$&]`):e.replace(/[?*()[\]\\{}]/g,`\\$&`):t?e.replace(/[?*()[\]]/g,`[$&]`):e.replace(/[?*()[\]\\]/g,`\\$&`),i=r.charAt(0);return i===`#`?(t?`[#]`:`\\#`)+r.slice(1):i===`!`?(t?`@(!)`:`\\!`)+r.slice(1):r},P=(e,{windowsPathsNoEscape:t=!1,magicalBraces:n=!0}={})=>t&&e.startsWith(`@(!)`)?`!`+P(e.slice(4),{windowsPathsNoEscape:t,magicalBraces:n}):n?t?e.replace(/\[([^/\\])\]/g,`$1`):e.replace(/\\.|\[([^/\\])\]/g,(e,t)=>t??e).replace(/\\([^/])/g,`$1`):t?e.replace(/\[([^/\\{}])\]/g,`$1`):e.replace(/\\.|\[([^/\\{}])\]/g,(e,t)=>t??e).replace(/\\([^/{}])/g,`$1`),F=1e5,I=e=>Number.isFinite(e)?e:void 0,L=`allowWindowsEscape`,R=(e,t,n)=>(N(t),!n?.nocomment&&t.charAt(0)===`#`?!1:dr(t,n).match(e));let z=/* @__PURE__ */ new Map,ir=/* @__PURE__ */ new Map,B=0,V=0;const H=4096,ar=e=>{let t=0;for(let n of e.globSet)if((t+=n.length+1)>H)return t;let n=0;for(let t of e.globParts){for(let e of t)n+=e.length+1;if(n>H)return n}return e.pattern.length+Math.max(t,n)},or=e=>e===void 0?0:e?2:1,sr=new Map(Object.keys({nobrace:0,nocomment:0,nonegate:0,noglobstar:0,noext:0,nonull:0,partial:0,dot:0,nocase:0,nocaseMagicOnly:0,magicalBraces:0,matchBase:0,flipNegate:0,preserveMultipleSlashes:0,windowsNoMagicRoot:0}).map((e,t)=>[e,24*3**t])),U=e=>JSON.stringify(lr(e),(e,t)=>typeof t==`string`?`s`+t:typeof t==`number`&&!Number.isFinite(t)?`n`+t:t),cr=e=>{let t=0,n=!1;for(let r in e){let i=e[r];switch(r){case`windowsPathsNoEscape`:i&&(n=!0);break;case L:i===!1&&(n=!0);break;case`platform`:{let n=i||W;if(n===W)break;if(n===`darwin`)t+=3;else if(n===`win32`)t+=6;else if(n===`linux`)t+=9;else return U(e);break}case`optimizationLevel`:if(i===void 0)break;t+=i>=2?1:i>=1?0:2;break;case`braceExpandMax`:if((I(i)??F)!==F)return U(e);break;case`maxGlobstarRecursion`:if((I(i)??200)!==200)return U(e);break;case`normalize`:if(i!==void 0)return U(e);break;default:t+=(sr.get(r)??0)*or(i)}}return n?t+12:t},lr=e=>{let t=Object.create(null);for(let n in e)t[n]=e[n];return t},ur={},dr=(e,t)=>{t||=ur;let n=cr(t),r=z.get(n)?.get(e);if(r)return r;r=ir.get(n)?.get(e)??new $(e,lr(t));let i=ar(r);if(i>H)return r;(B>=256||V+i>32768)&&(ir=z,z=/* @__PURE__ */ new Map,B=0,V=0);let a=z.get(n);return a||z.set(n,a=/* @__PURE__ */ new Map),a.set(e,r),B++,V+=i,r},W=typeof process==`object`&&process?process.env?.__MINIMATCH_TESTING_PLATFORM__||process.platform:`posix`,ei={win32:{sep:`\\`},posix:{sep:`/`}},ti=W===`win32`?ei.win32.sep:ei.posix.sep;R.sep=ti;const G=Symbol(`globstar **`);R.GLOBSTAR=G;const ni=(e,t)=>{let n;return r=>(n??=dr(e,t)).match(r)};R.filter=ni;const K=(e,t={})=>Object.assign({},e,t),ri=e=>{if(!e||typeof e!=`object`||!Object.keys(e).length)return R;let t=R;return Object.assign((n,r,i={})=>t(n,r,K(e,i)),{Minimatch:class extends t.Minimatch{constructor(t,n={}){super(t,K(e,n))}static defaults(n){return t.defaults(K(e,n)).Minimatch}},unescape:(n,r={})=>t.unescape(n,K(e,r)),escape:(n,r={})=>t.escape(n,K(e,r)),filter:(n,r={})=>t.filter(n,K(e,r)),defaults:n=>t.defaults(K(e,n)),braceExpand:(n,r={})=>t.braceExpand(n,K(e,r)),match:(n,r,i={})=>t.match(n,r,K(e,i)),sep:t.sep,GLOBSTAR:G})};R.defaults=ri;const q=(e,t={})=>{if(N(e),t.nobrace||!/\{(?:(?!\{).)*\}/.test(e))return[e];let n=e.replace(/\\\\/g,`\\\\\\\\`);return(t.windowsPathsNoEscape||t[L]===!1)&&(n=n.replace(/\[([{}])\]/g,`[\\$1]`)),ne(n,{max:I(t.braceExpandMax)})};R.braceExpand=q;const ii=/(?<![\\$])\{(-?\d+)\.\.(-?\d+)\}/g,ai=(e,t)=>{let n=[];for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)r++;else if(i===t){if(n.some(e=>e!==`@`&&e!==`?`))return!0}else e.charAt(r+1)===`(`&&`!?+*@`.includes(i)?(n.push(i),r++):i===`)`&&n.pop()}return!1},oi=(e,t,n={})=>{let r=new $(t,n);return e=e.filter(e=>r.match(e)),r.options.nonull&&!e.length&&e.push(t),e};R.match=oi;const si=/[?*]|[+@!]\(.*?\)|\[|\]/,ci=(e,t)=>{let n=t+1;(e.charAt(n)===`!`||e.charAt(n)===`^`)&&n++;let r=!1;for(;n<e.length;n++){let t=e.charAt(n);if(t===`]`&&r)return n;r=!0,t===`\\`&&n++}return-1},li=(e,t)=>{if(!t&&(e===`+()`||e===`@()`))return e;let n=``;for(let r=0;r<e.length;r++){let i=e.charAt(r);if(i===`\\`)n+=e.charAt(++r)||i;else if(i===`*`||i===`?`)return;else if(i===`[`){let t=ci(e,r);if(t===-1){n+=i;continue}let a=e.slice(r+1,t);if(a.startsWith(`\\`)&&(a=a.slice(1)),[...a].length!==1||`!^`.includes(e.charAt(r+1)))return;n+=a,r=t}else if(!t&&`+@!`.includes(i)&&e.charAt(r+1)===`(`&&e.includes(`)`,r+2))return;else n+=i}return n},ui=e=>{let t=0;for(let n=0;n<e.length-1;n++){let r=e.charAt(n);r===`\\`?n++:`+@!?*`.includes(r)&&e.charAt(n+1)===`(`&&(t++,n++)}return t},di=e=>{if(ui(e)>256)throw TypeError(`pattern has too many extglobs`)},ea=e=>{if(/^[?*+@]\(\)$/.test(e)||e.includes(`[:`))return!1;let t=0;for(let n=0;n<e.length;n++){let r=e.charAt(n);if(r===`\\`){if(++n===e.length)return!1}else if(r===`[`){let t=ci(e,n);if(t===-1)return!1;n=t}else if(`+@!?*`.includes(r)&&e.charAt(n+1)===`(`)t++,n++;else if(r===`)`){if(!t--)return!1}else if(r===`|`&&!t)return!1}return!t};let ta,na;const J=(e,t)=>typeof e==`string`?t===e:t!==``&&e.testUnchecked(t),ra=(e,t,n,r,i)=>J(e,t)?n:r!==void 0&&J(e,r)?i:-1,ia=e=>e===`.`||e===`..`,aa=e=>typeof e==`string`&&/^[a-z]:$/i.test(e),Y=e=>typeof e==`string`&&/^unc$/i.test(e),oa=e=>{if(e[0]!==``||e[1]!==``)return-1;let t=e[2]===`?`?Y(e[3])?4:-1:2,n=e[t],r=e[t+1];return t!==-1&&n!==void 0&&n!==``&&n!==G&&r!==void 0&&r!==``&&r!==G?t:-1},X=(e,t)=>!ia(e)&&(t||!e.startsWith(`.`)),Z=(e,t,n,r,i)=>{for(let a=t;a<n;){if(e.charCodeAt(a)===46){if(!r)return!0;let t=e.charCodeAt(a+1)===46?a+2:a+1;if(t>=n||Q(e.charCodeAt(t),i))return!0}let t=sa(e,a,i);if(t===-1)return!1;for(a=t+1;a<n&&Q(e.charCodeAt(a),i);)a++}return!1},Q=(e,t)=>t===`/`?e===47:t===`\\`?e===92:e===47||e===92,sa=(e,t,n)=>{if(n!==`both`)return e.indexOf(n,t);let r=e.indexOf(`/`,t),i=e.indexOf(`\\`,t);return r===-1?i:i===-1?r:Math.min(r,i)},ca=(e,t,n)=>n===`both`?Math.max(e.lastIndexOf(`/`,t),e.lastIndexOf(`\\`,t)):e.lastIndexOf(n,t),la={};var $=class{options;set;pattern;windowsPathsNoEscape;nonegate;negate;comment;empty;preserveMultipleSlashes;partial;globSet;globParts;nocase;isWindows;platform;windowsNoMagicRoot;maxGlobstarRecursion;#e;#t;#n;#r;#i=[];#a=[];#o=[];#s=/* @__PURE__ */ new Map;#c=!1;#l;#u=/* @__PURE__ */ new WeakMap;constructor(e,t={}){N(e),t||={},this.options=t,this.maxGlobstarRecursion=I(t.maxGlobstarRecursion)??200,this.pattern=e,this.platform=t.platform||W,this.isWindows=this.platform===`win32`,this.windowsPathsNoEscape=!!t.windowsPathsNoEscape||t[L]===!1,this.windowsPathsNoEscape&&(this.pattern=this.pattern.replace(/\\/g,`/`)),this.preserveMultipleSlashes=!!t.preserveMultipleSlashes,this.negate=!1,this.nonegate=!!t.nonegate,this.comment=!1,this.empty=!1,this.partial=!!t.partial,this.nocase=!!this.options.nocase,this.windowsNoMagicRoot=t.windowsNoMagicRoot===void 0?!!(this.isWindows&&this.nocase):t.windowsNoMagicRoot,this.globSet=[],this.globParts=[],this.set=[],this.#e=!this.preserveMultipleSlashes,this.#n=(t.optimizationLevel??1)>=2;let n=t.normalize;this.#r=n===!0?`NFC`:n||void 0,this.make();let r=this.set.map(e=>this.#f(e));this.#o=this.set.map((e,t)=>this.#e&&e.length-1>r[t]),this.#i=this.set.map((e,t)=>{let n=this.#o[t]?e.length-1:e.length,i=e.slice(r[t]+1,n).filter(e=>typeof e==`string`&&!!e);return[...new Set(i)]}),this.#t=this.#i.some(e=>e.length),this.#a=this.set.map((e,n)=>{let[i,a,o]=e;if(this.#o[n]&&e.length===2&&i===G&&a!==G)return`tail`;if(this.#o[n]&&t.matchBase&&e.length===1&&i!==G&&i!==``)return`base`;if(this.#e&&r[n]===-1){if(e.length===3&&i===G&&o===G&&a!==G&&a!==``&&this.maxGlobstarRecursion>0)return`mid`;if(e.length===2&&a===G&&i!==G&&i!==``)return`head`}})}#d(e){return this.#r?e.normalize(this.#r):e}#f(e){if(!this.isWindows)return-1;if(aa(e[0]))return 0;if(e[0]===``&&e[1]===``&&e[2]===`?`&&aa(e[3]))return 3;let t=oa(e);return t===-1?-1:t+1}hasMagic(){if(this.options.magicalBraces&&this.set.length>1)return!0;for(let e of this.set)for(let t of e)if(typeof t!=`string`)return!0;return!1}make(){let e=this.pattern,t=this.options;if(!t.nocomment&&e.charAt(0)===`#`){this.comment=!0;return}if(!e){this.empty=!0;return}this.parseNegate(),this.globSet=[...new Set(this.#T())];let n=this.globSet.map(e=>this.#E(e));this.globParts=this.preprocess(n),this.#c=!0;let r=this.globParts.map((e,t,n)=>{if(this.isWindows&&this.windowsNoMagicRoot){let t=e[2]===`?`&&Y(e[3])?6:4,n=e[0]===``&&e[1]===``&&(e[2]===`?`||!si.test(e[2]))&&e.slice(3,t).every(e=>!si.test(e)),r=/^[a-z]:/i.test(e[0]);if(n)return[...e.slice(0,t).map(e=>this.#d(e)),...e.slice(t).map(e=>this.parse(e))];if(r)return[this.#d(e[0]),...e.slice(1).map(e=>this.parse(e))]}return e.map(e=>this.parse(e))});if(this.set=r.filter(e=>e.indexOf(!1)===-1),this.isWindows)for(let e=0;e<this.set.length;e++){let t=this.set[e];t[0]===``&&t[1]===``&&this.globParts[e][2]===`?`&&(aa(t[3])||Y(this.globParts[e][3]))&&(Y(this.globParts[e][3])&&(t[3]=`UNC`),t[2]=`?`)}t.noext||this.mergeRows(),this.#c=!1,this.set.forEach((e,t)=>{for(let n=0;n<e.length;n++)e[n]===la&&(e[n]=this.parse(this.globParts[t][n]))})}mergeRows(){let e=!0;for(;e;){if(e=!1,this.set.length<2)return;let t=this.#p(),n=Math.max(0,...this.set.map(e=>e.length));for(let r=0;r<n;r++){let n=/* @__PURE__ */ new Map,i=this.set.length+1;this.set.forEach((e,a)=>{if(!(e[r]instanceof nr||e[r]===la)||!ea(this.globParts[a][r]))return;let{pre:o,suf:s}=t[a],c=o[r]*i+s[r+1],l=n.get(c);l?l.push(a):n.set(c,[a])});let a=/* @__PURE__ */ new Set;for(let e of n.values()){if(e.length<2)continue;let[t,...n]=e,i=`@(${e.map(e=>this.globParts[e][r]).join(`|`)})`;if(!(ui(i)>256)){this.globParts[t][r]=i,this.set[t][r]=this.parse(i);for(let e of n)a.add(e)}}if(a.size){if(e=!0,this.set=this.set.filter((e,t)=>!a.has(t)),this.globParts=this.globParts.filter((e,t)=>!a.has(t)),this.set.length<2)return;t=this.#p()}}}}#p(){let e=/* @__PURE__ */ new Map,t=this.globParts.map(t=>t.map(t=>{let n=e.get(t);return n===void 0&&e.set(t,n=e.size),n})),n=e.size,r=Math.max(0,...t.map(e=>e.length)),i=t.map(e=>({pre:[0],suf:Array(e.length+1).fill(0)}));for(let e=0;e<r;e++){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{pre:o}=i[a],s=o[e]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o.push(c)})}for(let e=r-1;e>=0;e--){let r=/* @__PURE__ */ new Map;t.forEach((t,a)=>{if(e>=t.length)return;let{suf:o}=i[a],s=o[e+1]*n+t[e],c=r.get(s);c===void 0&&r.set(s,c=r.size+1),o[e]=c})}return i}preprocess(e){if(this.options.noglobstar)for(let t of e)for(let e=0;e<t.length;e++)t[e]===`**`&&(t[e]=`*`);let{optimizationLevel:t=1}=this.options;return t>=2?(e=this.firstPhasePreProcess(e),e=this.secondPhasePreProcess(e)):e=t>=1?this.levelOneOptimize(e):this.adjascentGlobstarOptimize(e),e}adjascentGlobstarOptimize(e){return e.map(e=>{let t=-1;for(;(t=e.indexOf(`**`,t+1))!==-1;){let n=t;for(;e[n+1]===`**`;)n++;n!==t&&e.splice(t,n-t)}return e})}levelOneOptimize(e){return e.map(e=>{let t=this.#f(e)+1;return(e=e.reduce((e,n)=>{let r=e[e.length-1];return n===`**`&&r===`**`?e:n===`..`&&e.length>t&&r&&r!==`..`&&r!==`.`&&r!==`**`?(e.pop(),e):(e.push(n),e)},[])).length===0?[``]:e})}#m(e){let t=!this.isWindows||!e.includes(`\\`)?`/`:e.includes(`/`)?`both`:`\\`,n=this.#e?0:-1,r=``,i=0,a,o=0,s=!!this.options.dot;e:for(let c=0;c<this.set.length;c++){let l=this.set[c],u=l[l.length-1],d=n!==-1&&this.#o[c]&&u!==G;if(d&&n===0){let s=ca(e,e.length,t);if(i=s+1,(r=e.slice(i))===``&&s>=0){let n=s;for(;n>0&&Q(e.charCodeAt(n-1),t);)n--;o=n===0?0:ca(e,n-1,t)+1,a=e.slice(o,n)}let c=this.#n&&(ia(r)||r===``&&a!==void 0&&ia(a));n=c?-1:1,d=!c}let f=-1;if(d&&typeof u==`string`&&(f=ra(u,r,i,a,o))===-1)continue;if(this.#t){for(let t of this.#i[c])if(!e.includes(t))continue e}if(d&&typeof u==`object`&&(f=ra(u,r,i,a,o))===-1)continue;let p=this.#a[c];if(p===`base`&&d)return`yes`;if(p===`tail`&&d){if(this.#n&&Z(e,0,f,!0,t))return`maybe`;if(!Z(e,0,f,s,t))return`yes`}else if(p===`mid`||p===`head`){let n=this.#g(e,l,p===`head`,s,t);if(n!==`no`)return n}else return`maybe`}return`no`}#h(e,t,n){let r=!!this.options.dot,i=e.length;if(n===`head`){if(i<2||!J(t[0],e[0]))return!1;for(let t=1;t<i;t++)if(!X(e[t],r))return!1;return!0}let a=t[1];if(n===`tail`){let t=i-1;if(!J(a,e[t])&&(e[t]!==``||i===1||!J(a,e[--t])))return!1;for(let n=0;n<t;n++)if(!X(e[n],r))return!1;return!0}for(let t=0;t<i;t++){if(J(a,e[t])&&t+1<i){let n=t+1;for(;n<i&&X(e[n],r);)n++;if(n===i)return!0}if(!X(e[t],r))return!1}return!1}#g(e,t,n,r,i){if(this.#n&&Z(e,0,e.length,!0,i))return`maybe`;let a=t[+!n],o=0;for(let t=sa(e,o,i);t!==-1;t=sa(e,o,i)){let s=t+1;for(;s<e.length&&Q(e.charCodeAt(s),i);)s++;if((typeof a==`string`?t-o===a.length&&e.startsWith(a,o):t>o&&a.testUnchecked(e.slice(o,t)))&&!Z(e,s,e.length,r,i))return`yes`;if(n||Z(e,o,s,r,i))return`no`;o=s}return`no`}#_(e){let t=ta;return t?.f===e&&t.isWindows===this.isWindows&&t.preserveMultipleSlashes===this.preserveMultipleSlashes&&t.normalize===this.#r?t:void 0}#v(e){let{isWindows:t,preserveMultipleSlashes:n}=this,r=this.#E(t?e.split(`\\`).join(`/`):e),i=this.#r;return i&&(r=r.map(e=>e.normalize(i))),ta={f:e,isWindows:t,preserveMultipleSlashes:n,normalize:i,parts:r}}#y(e){let t=[...e],n=!1;do{if(n=!1,!this.preserveMultipleSlashes){for(let e=1;e<t.length-1;e++){let r=t[e];e===1&&r===``&&t[0]===``||r!==`.`&&r!==``||(n=!0,t.splice(e,1),e--)}t[0]===`.`&&t.length===2&&(t[1]===`.`||t[1]===``)&&(n=!0,t.pop())}let e=this.#f(t)+1,r=e;for(;(r=t.indexOf(`..`,r+1))!==-1;){let i=t[r-1];i&&i!==`.`&&i!==`..`&&i!==`**`&&(n=!0,t.splice(r-1,2),r=Math.max(r-2,e))}}while(n);return t.length===0?[``]:t}firstPhasePreProcess(e){let t=I(this.options.braceExpandMax)??F,n=0,r=!1;do{r=!1;for(let i of e){let a=-1;for(;(a=i.indexOf(`**`,a+1))!==-1;){let o=a;for(;i[o+1]===`**`;)o++;o>a&&i.splice(a+1,o-a);let s=i[a+1],c=i[a+2],l=i[a+3];if(s!==`..`||!c||c===`.`||c===`..`||!l||l===`.`||l===`..`)continue;let u=i.length-1;if(e.length>=t||n+u>1e6)throw RangeError(`optimizationLevel 2: too many patterns from '**/..'`);r=!0,i.splice(a,1);let d=i.slice(0);d[a]=`**`,n+=u,e.push(d),a--}if(!this.preserveMultipleSlashes){for(let e=1;e<i.length-1;e++){let t=i[e];e===1&&t===``&&i[0]===``||t!==`.`&&t!==``||(r=!0,i.splice(e,1),e--)}i[0]===`.`&&i.length===2&&(i[1]===`.`||i[1]===``)&&(r=!0,i.pop())}let o=this.#f(i)+1,s=o;for(;(s=i.indexOf(`..`,s+1))!==-1;){let e=i[s-1];if(e&&e!==`.`&&e!==`..`&&e!==`**`){r=!0;let e=s===1&&i[s+1]===`**`?[`.`]:[];i.splice(s-1,2,...e),i.length===0&&i.push(``),s=Math.max(s-2,o)}}}}while(r);return e}secondPhasePreProcess(e){let t=/* @__PURE__ */ new Set,n=e.filter(e=>{let n=e.join(`/`);return!t.has(n)&&(t.add(n),!0)}),r=/* @__PURE__ */ new Map;for(let e of n){let t=[];for(let n=0;n<e.length;n++)e[n]===`*`&&t.push(n);t.length&&r.set(t.join(`,`),t)}if(!r.size||n.length*r.size>1e5)return n;let{dot:i}=this.options;return n.filter(e=>{for(let n of r.values()){if(n[n.length-1]>=e.length)continue;let r=[...e],a=!0,o=!1;for(let t of n){let n=e[t];if(n!==`*`){if(!n||n===`**`||!i&&n.startsWith(`.`)){a=!1;break}r[t]=`*`,o=!0}}if(a&&o&&t.has(r.join(`/`)))return!1}return!0})}parseNegate(){if(this.nonegate)return;let e=this.pattern,t=!1,n=0;for(let r=0;r<e.length&&e.charAt(r)===`!`;r++)t=!t,n++;n&&(this.pattern=e.slice(n)),this.negate=t}#b(e,t,n,r){let i=0,a=0,o=this.isWindows?oa(t):-1,s=o===-1?-1:oa(n);if(s!==-1){let e=n[s],r=n[s+1];typeof e!=`string`||typeof r!=`string`?(i=o,a=s):t[o].toLowerCase()===e.toLowerCase()&&t[o+1].toLowerCase()===r.toLowerCase()&&(i=o+2,a=s+2)}else if(this.isWindows){let t=typeof e[0]==`string`&&/^[a-z]:$/i.test(e[0]),r=!t&&e[0]===``&&e[1]===``&&e[2]===`?`&&/^[a-z]:$/i.test(e[3]),o=typeof n[0]==`string`&&/^[a-z]:$/i.test(n[0]),s=!o&&n[0]===``&&n[1]===``&&n[2]===`?`&&typeof n[3]==`string`&&/^[a-z]:$/i.test(n[3]),c=r?3:t?0:void 0,l=s?3:o?0:void 0;if(typeof c==`number`&&typeof l==`number`){let[t,r]=[e[c],n[l]];t.toLowerCase()===r.toLowerCase()&&(a=l+1,i=c+1)}}return e=t,n.includes(G)?this.#x(e,n,r,i,a):this.#w(e,n,r,i,a)}#x(e,t,n,r,i){let{head:a,body:o,tail:s,segments:c}=this.#S(t,n,i);if(a.length){let t=r+a.length;if(!this.#w(e,a,n,r,0,t))return!1;r+=a.length,i+=a.length}let l=0;if(s.length){if(s.length+r>e.length)return!1;let t=e.length-s.length;if(this.#w(e,s,n,t,0))l=s.length;else{if(e[e.length-1]!==``||r+s.length===e.length||(t--,!this.#w(e,s,n,t,0)))return!1;l=s.length+1}}if(!o.length){let t=!!l;for(let n=r;n<e.length-l;n++){let r=String(e[n]);if(t=!0,r===`.`||r===`..`||!this.options.dot&&r.startsWith(`.`))return!1}return n||t}return!!this.#C(e,c,e.length-l,r,0,n,0,!!l,Array(c.length).fill(-1))}#S(e,t,n){let r=this.#u.get(e);r||(r=[],this.#u.set(e,r));let i=n*2+ +!!t,a=r[i];if(a)return a;let o=e.indexOf(G,n),s=e.lastIndexOf(G),c=e.slice(n,o),l=e.slice(o+1,t?void 0:s),u=t?[]:e.slice(s+1),d=[[[],0]],f=d[0],p=0,m=[0];for(let e of l)e===G?(m.push(p),f=[[],0],d.push(f)):(f[0].push(e),p++);d.forEach((e,t)=>{e[1]=p-m[t]});let h={head:c,body:l,tail:u,segments:d};return r[i]=h,h}#C(e,t,n,r,i,a,o,s,c){let l=t[i];if(!l){if(a)return r>=n||r===n-1&&e[r]===``;for(let t=r;t<n;t++){s=!0;let n=e[t];if(n===`.`||n===`..`||!this.options.dot&&n.startsWith(`.`))return!1}return s}let[u,d]=l,f=a?n:n-d;for(;r<=f;){if(r<=c[i])return!1;if(c[i]=r,this.#w(e,u,a,r,0,r+u.length)&&o<this.maxGlobstarRecursion){let l=this.#C(e,t,n,r+u.length,i+1,a,o+1,s,c);if(l!==!1)return l}if(r===f)break;let l=e[r];if(l===`.`||l===`..`||!this.options.dot&&l.startsWith(`.`))return!1;r++}return a||null}#w(e,t,n,r,i,a=e.length){let o,s,c,l;for(o=r,s=i,l=Math.min(a,e.length),c=t.length;o<l&&s<c;o++,s++){let n=t[s],r=e[o];if(n===!1||n===G||!J(n,r))return!1}if(o===l&&s===c)return!0;if(o===l)return n;if(s===c)return o===l-1&&e[o]===``;throw Error(`wtf?`)}braceExpand(){return q(this.pattern,this.options)}#T(){let{pattern:e}=this;if(this.options.nobrace)return this.braceExpand();let t=57344;for(;e.includes(String.fromCharCode(t));)if(++t>63743)return this.braceExpand();let n=String.fromCharCode(t),r=!1,i=e.replace(ii,(e,t,i)=>{let a=Number(t),o=Number(i);return!Number.isSafeInteger(a)||!Number.isSafeInteger(o)||Math.abs(a-o)+1<100?e:(r=!0,`${n}${t}..${i}${n}`)});if(!r)return this.braceExpand();let a=q(i,this.options);for(let e of a)for(let t of e.split(`/`)){let e=t.indexOf(`[`);if(e!==-1&&e<t.lastIndexOf(n)||!this.options.noext&&ai(t,n))return this.braceExpand()}return this.#l=n,a}parse(e){N(e);let t=this.options;if(e===`**`)return G;if(e===``)return``;let{nocase:n,nocaseMagicOnly:r,noext:i=!1,dot:a,normalize:o}=t,s=this.#l,c=s&&e.includes(s)?void 0:li(e,i);if(c!==void 0&&(!n||r||e.toUpperCase()===e.toLowerCase()))return this.#d(c);if(this.#c)return la;let l=this.#s.get(e);return l||(i||di(e),l=new nr(e,{nocase:n,noext:i,dot:a,normalize:o,...s&&{rangeMark:s}}),this.#s.set(e,l)),l}#E(e){return this.preserveMultipleSlashes?e.split(`/`):this.isWindows&&/^\/\/[^/]+/.test(e)?[``,...e.split(/\/+/)]:e.split(/\/+/)}match(e,t=this.partial){if(this.comment)return!1;if(this.empty)return e===``;if(e===`/`&&t)return!0;let n=this.options,r=this.#_(e);if(!r){if(!t&&!this.#r&&(this.#e||this.#t)&&na!==e){na=e;let t=this.#m(e);if(t===`no`)return!n.flipNegate&&this.negate;if(t===`yes`)return n.flipNegate?!0:!this.negate}r=this.#v(e)}let i=r.parts,a=this.#n?r.resolved??=this.#y(i):i,o=this.set,s=i[i.length-1];if(!s)for(let e=i.length-2;!s&&e>=0;e--)s=i[e];for(let e=0;e<o.length;e++){let r=o[e],c=t?void 0:this.#a[e];if(c===`base`?J(r[0],s):c?this.#h(a,r,c):n.matchBase&&r.length===1?this.#b([s],[s],r,t):this.#b(i,a,r,t))return n.flipNegate?!0:!this.negate}return!n.flipNegate&&this.negate}static defaults(e){return R.defaults(e).Minimatch}};R.Minimatch=$,R.escape=rr,R.unescape=P;
//# sourceMappingURL=index.min.js.map
;// CONCATENATED MODULE: ./src/core/project/project.ts






/** The PHP files that count. */
class Project {
    files;
    layout;
    sources;
    excluded;
    holders;
    constructor(files, layout, 
    /** In order of path. */
    sources, 
    /** Files that the user excluded. A link may still name a class in one. */
    excluded, holders) {
        this.files = files;
        this.layout = layout;
        this.sources = sources;
        this.excluded = excluded;
        this.holders = holders;
    }
    /** Files that are the same in `like` share its outlines. */
    static open(files, excludeGlobs, like) {
        const isExcluded = excluder(excludeGlobs);
        const manifests = files.paths.filter((path) => path.endsWith('/composer.json') && !isExcluded(path));
        const layout = new Layout(files, manifests);
        const vendors = layout.packages
            .map(({ vendorFolder }) => vendorFolder)
            .filter((path) => /[^/](?<!(?:^|\/)vendor)$/.test(path));
        const known = new Map(like?.sources.map((source) => [source.path, source]));
        const read = (path) => files.read(path);
        const sources = [];
        const excluded = [];
        for (const path of files.paths) {
            if (!path.endsWith('.php') || vendors.some((folder) => (0,file_set/* isUnder */.Jo)(path, folder)))
                continue;
            if (isExcluded(path)) {
                excluded.push(path);
                continue;
            }
            const source = new Source(path, layout.sideOf(path), true, read);
            const twin = known.get(path);
            sources.push(twin?.side === source.side && twin.text === source.text ? twin : source);
        }
        return new Project(files, layout, sources, excluded, new Map());
    }
    /** The project as it would be with these files replaced. */
    with(changed) {
        const byPath = new Map(changed.map((source) => [source.path, source]));
        const sources = this.sources.map((source) => byPath.get(source.path) ?? source);
        return new Project(this.files, this.layout, sources, this.excluded, this.holders);
    }
    holdersIn(source) {
        return cached(this.holders, source, () => holdersIn(source, this.layout));
    }
}
/** A glob that matches a folder excludes all below it, and one like `*.stub.php` matches at any depth. */
function excluder(globs) {
    if (globs.length === 0)
        return () => false;
    const matchers = globs.map((glob) => {
        const pattern = glob.replace(/^\.?\//, '').replace(/\/+$/, '');
        return new $(pattern, {
            dot: true,
            nonegate: true,
            nocomment: true,
            matchBase: glob.startsWith('*'),
        });
    });
    const results = new Map();
    const matches = (path) => cached(results, path, () => matchers.some((matcher) => matcher.match(path)));
    return (path) => matches(path) || (0,file_set/* foldersAbove */.Zv)(path).some((folder) => folder !== '' && matches(folder));
}

;// CONCATENATED MODULE: ./src/core/commands/repeats.ts


/**
 * No link is written twice: a change whose link is already there only removes its old marker.
 * `covers` says all that `links` does, so where both would stand, `covers` is the one that stays.
 */
function withoutRepeats(graph, changes) {
    // The planner adds only what is missing.
    if (changes.every(({ reason }) => reason === 'added'))
        return changes;
    return [...groupBy(changes, ({ end }) => end)].flatMap(([end, planned]) => {
        const replaced = new Set(planned.map(({ old }) => old?.marker));
        const references = graph.references.get(end) ?? [];
        const described = new Set(references.filter(hasDescription).map(({ marker }) => marker));
        const staying = references.filter(({ marker }) => !replaced.has(marker));
        const asWritten = groupBy(staying, referenceKey);
        const asDeclared = groupBy(staying, declaredKey);
        const written = new Map();
        const superseded = [];
        const byPosition = planned.toSorted((a, b) => (a.old?.marker.at ?? end.node.end) - (b.old?.marker.at ?? end.node.end));
        for (const change of byPosition) {
            if (!change.next)
                continue;
            const key = repeats_keyOf(change);
            const existing = (change.reason === 'repaired' ? asWritten : asDeclared).get(key) ?? [];
            const rivals = [...existing.map(({ marker }) => marker.role), written.get(key)?.next?.role].filter(Boolean);
            if (rivals.length > 0 && (change.next.role !== 'covers' || rivals.includes('covers')))
                continue;
            written.set(key, change);
            for (const old of asWritten.get(key) ?? [])
                superseded.push({ reason: 'pruned', end, old });
        }
        const stays = (change) => written.get(repeats_keyOf(change)) === change || (change.old && described.has(change.old.marker));
        return [
            ...byPosition.flatMap((change) => !change.next || stays(change) ? change : change.old ? { ...change, next: undefined } : []),
            ...superseded,
        ];
    });
}
function repeats_keyOf({ next }) {
    return next ? statementKey(next.role, next.className, next.to?.name ?? next.member) : '';
}
function declaredKey(reference) {
    const end = endOf(reference);
    return end ? statementKey(reference.marker.role, end.holder.name, end.name) : referenceKey(reference);
}

;// CONCATENATED MODULE: ./src/core/rewrite/end-plan.ts


const NO_REPLACEMENTS = new Map();
function plansOf(changes) {
    return Array.from(groupBy(changes, ({ end }) => end), ([{ node }, onEnd]) => planOf(node, onEnd));
}
function planOf(node, changes) {
    let replaced;
    let added = [];
    for (const { old, next } of changes) {
        const replacement = old &&
            cached((replaced ??= new Map()), old.marker, () => ({
                was: old.target,
                links: [],
            }));
        // `@@name` is the one case where the link does not stand where its marker stood.
        if (next && replacement && next.role === old.marker.role)
            replacement.links.push(next);
        else if (next)
            added = extended(added, next);
    }
    return { node, replaced: replaced ?? NO_REPLACEMENTS, added };
}
/** A rename leaves the class as the user typed it. */
function keepsClass({ was, links: [link] }) {
    return (was !== undefined && link !== undefined && was.className === link.className && was.member !== link.member);
}

;// CONCATENATED MODULE: ./src/core/rewrite/arguments.ts


const valueSpan = ({ valueStart, end }) => ({ start: valueStart, end });
/** Production code names a test by a string, so that it need not import one. */
function classExpression({ draft, imports }, { role, className }, at) {
    if (!isClassName(className))
        return draft.quote(className);
    const name = role === 'tested-by' ? imports.existing(className, at) : imports.spell(className, at);
    return name ? `${name}::class` : draft.quote(className);
}
function attributeArguments(writer, link, at) {
    const member = link.member === undefined ? '' : `, ${writer.draft.quote(link.member)}`;
    return classExpression(writer, link, at) + member;
}
function callArgument(writer, link, at) {
    const member = link.member === undefined ? '' : `.${writer.draft.quote(`::${link.member}`)}`;
    return classExpression(writer, link, at) + member;
}
/** For a rename in `X::class.'::old'` or `'X::old'`, the span of `old`, if swapping it is all it takes. */
function renamedTail(text, arg, replacement) {
    const [old = '', next = ''] = [replacement.was?.member, replacement.links[0]?.member];
    const span = { start: arg.end - 1 - old.length, end: arg.end - 1 };
    const isSimple = keepsClass(replacement) && /^[\w ]+$/.test(old + next) && text.startsWith(`::${old}`, span.start - 2);
    return isSimple ? span : undefined;
}

;// CONCATENATED MODULE: ./src/core/rewrite/attributes.ts





function replacedAttributes(text, method, { replaced }) {
    if (replaced.size === 0)
        return [];
    const syntax = attributeSyntaxOf(text, method);
    return [...replaced].flatMap(([marker, replacement]) => {
        const parts = syntax.get(marker.at);
        return parts && marker.form === 'attribute' ? [[{ ...marker, ...parts }, replacement]] : [];
    });
}
/** The spans whose class names the plan removes or spells anew. */
function namesLeavingAttributes(text, method, plan) {
    return replacedAttributes(text, method, plan).flatMap(([{ item, classArg, memberArg }, replacement]) => {
        if (replacement.links.length === 0)
            return item;
        const staysAsTyped = !classArg ||
            renamedTail(text, classArg, replacement) !== undefined ||
            (memberArg && keepsClass(replacement));
        return staysAsTyped ? [] : valueSpan(classArg);
    });
}
function writeAttributes(writer, method, plan) {
    const { draft } = writer;
    const removed = [];
    for (const [marker, replacement] of replacedAttributes(draft.text, method, plan)) {
        if (replacement.links.length > 0)
            replace(writer, marker, replacement);
        else
            removed.push(marker);
    }
    for (const [group, markers] of groupBy(removed, (marker) => marker.group)) {
        if (markers.length === group.items.length)
            draft.cut(group);
        else
            draft.cutItems(group.items, new Set(markers.map(({ item }) => item)));
    }
    for (const link of plan.added) {
        if (link.role === 'see')
            continue;
        const name = attributeName(writer, link, method.head);
        draft.insertAbove(method.head, `#[${name}(${attributeArguments(writer, link, method.head)})]`);
    }
}
function attributeName({ imports }, { role }, at) {
    return role === 'see' ? '' : imports.spell(`${ATTRIBUTE_NAMESPACE}\\${ATTRIBUTE_NAMES[role]}`, at);
}
function replace(writer, marker, replacement) {
    const { draft } = writer;
    const { lines, text } = draft;
    const { group, at } = marker;
    const [first, ...further] = replacement.links;
    if (!first)
        return;
    let name = text.slice(marker.name.start, marker.name.end);
    if (marker.unimportedAs !== undefined) {
        name = attributeName(writer, first, at);
        draft.replace(marker.name, name);
    }
    replaceArguments(writer, marker, replacement, first);
    const separator = lines.beginsLine(group.start) ? lines.ending(group.end) + lines.indent(group.start) : ' ';
    for (const link of further)
        draft.insert(group.end, `${separator}#[${name}(${attributeArguments(writer, link, at)})]`);
}
/** Changes the values alone, so that argument names, comments and line breaks stay. */
function replaceArguments(writer, marker, replacement, link) {
    const { draft } = writer;
    const { classArg, memberArg, at } = marker;
    if (!classArg)
        return;
    const member = link.member === undefined ? undefined : draft.quote(link.member);
    const tail = renamedTail(draft.text, classArg, replacement);
    if (tail)
        draft.replace(tail, link.member ?? '');
    else if (!memberArg) {
        const label = classArg.name ? `${link.role === 'tested-by' ? 'testMethod' : 'method'}: ` : '';
        draft.replace(valueSpan(classArg), classExpression(writer, link, at) + (member ? `, ${label}${member}` : ''));
    }
    else {
        const isNull = /^\\?null$/i.test(draft.text.slice(memberArg.valueStart, memberArg.end));
        if (isNull || !keepsClass(replacement))
            draft.replace(valueSpan(classArg), classExpression(writer, link, at));
        if (member && (isNull || link.member !== replacement.was?.member))
            draft.replace(valueSpan(memberArg), member);
    }
}

;// CONCATENATED MODULE: ./src/core/rewrite/chain.ts




// After any other call, such as a higher-order `->expect()`, the chain may no longer be on the test.
const CONFIGURES_TEST = /^(?:with|group|only|todo|wip|done|repeat|depends|issue|ticket|pr|note|assignee|flaky|after|fails|(?:skip|only|throws|covers|references|links)\w*)$/;
function replacedArguments({ markers }, { replaced }) {
    return [...replaced].flatMap(([{ at }, replacement]) => {
        const parts = markers.get(at);
        return parts ? [[parts, replacement]] : [];
    });
}
/** The spans whose class names the plan removes or spells anew. */
function namesLeavingChain(text, test, plan) {
    return replacedArguments(chainSyntaxOf(text, test), plan).flatMap(([{ arg }, replacement]) => renamedTail(text, arg, replacement) ? [] : valueSpan(arg));
}
function writeChain(writer, test, plan) {
    const syntax = chainSyntaxOf(writer.draft.text, test);
    const { calls } = syntax;
    const removed = [];
    for (const [marker, replacement] of replacedArguments(syntax, plan)) {
        if (replacement.links.length > 0)
            chain_replace(writer, test, marker, replacement);
        else
            removed.push(marker);
    }
    const gone = new Set();
    for (const [call, markers] of groupBy(removed, (marker) => marker.call)) {
        if (markers.length === call.args.length)
            gone.add(call);
        else
            writer.draft.cutItems(call.args, new Set(markers.map(({ arg }) => arg)));
    }
    calls.forEach((call, index) => {
        if (gone.has(call))
            removeCall(writer.draft, call, calls[index - 1]?.end ?? test.headEnd);
    });
    if (plan.added.length > 0)
        add(writer, test, plan.added, calls, gone);
}
const callText = (writer, link, at) => `->${callName(link.role)}(${callArgument(writer, link, at)})`;
/** Under the call's arrow if that begins its line, or else one level deeper than the statement. */
function lineBreakAfter(draft, test, call) {
    const { lines } = draft;
    const indent = call && lines.beginsLine(call.start)
        ? lines.indent(call.start)
        : lines.indent(test.start) + draft.indentUnit;
    return lines.ending(call?.end ?? test.headEnd) + indent;
}
function chain_replace(writer, test, { call, arg }, replacement) {
    const at = test.start;
    const { draft } = writer;
    const { lines } = draft;
    const { links } = replacement;
    const tail = renamedTail(draft.text, arg, replacement);
    if (tail) {
        draft.replace(tail, links[0]?.member ?? '');
        return;
    }
    // A call that lists several targets gains more arguments. Any other gains more calls.
    const inPlace = call.args.length > 1 ? links : links.slice(0, 1);
    const comma = lines.beginsLine(arg.start) ? `,${lines.ending(arg.start)}${lines.indent(arg.start)}` : ', ';
    draft.replace(valueSpan(arg), inPlace.map((link) => callArgument(writer, link, at)).join(comma));
    for (const link of links.slice(inPlace.length)) {
        draft.insert(call.end, lineBreakAfter(draft, test, call) + callText(writer, link, at));
    }
}
function removeCall(draft, call, previousEnd) {
    const isAfterComment = /[^ \t\r\n]/.test(draft.text.slice(previousEnd, call.start));
    const hasOwnComment = !draft.lines.endsLine(call.end) && draft.lineEndAfter(call.end) !== undefined;
    if (isAfterComment || hasOwnComment)
        draft.cut(call);
    else
        draft.replace({ start: previousEnd, end: call.end }, '');
}
function add(writer, test, links, chain, gone) {
    const { draft } = writer;
    const calls = chain.filter((call) => !gone.has(call));
    const lastLink = calls.findLast(({ args }) => args.length > 0);
    const firstForeign = calls.findIndex(({ name }) => !CONFIGURES_TEST.test(name));
    const anchor = lastLink ?? calls[(firstForeign < 0 ? calls.length : firstForeign) - 1];
    const at = anchor?.end ?? test.headEnd;
    const following = chain.find(({ start }) => start >= at);
    const model = [anchor, following].find((call) => call && draft.lines.beginsLine(call.start));
    const lineBreak = lineBreakAfter(draft, test, model ?? anchor);
    const texts = links.map((link) => callText(writer, link, test.start)).join(lineBreak);
    if (lastLink ?? model)
        draft.insert(draft.lineEndAfter(at) ?? at, lineBreak + texts);
    else
        draft.insert(at, texts);
}

;// CONCATENATED MODULE: ./src/core/rewrite/draft.ts

// A linter's comment has to stay directly above the line that it is about.
const SILENCES_NEXT_LINE = /^[ \t]*(?:\/\/|#) ?(?:phpcs:ignore|@phpstan-ignore|@codingStandardsIgnoreLine)/;
/** Edits to one file, gathered in any order and applied in one sweep. */
class Draft {
    source;
    text;
    lines;
    edits = [];
    cuts = [];
    unit;
    constructor(source) {
        this.source = source;
        this.text = source.text;
        this.lines = source.lines;
    }
    replace({ start, end }, text) {
        this.edits.push({ start, end, text });
    }
    /** Texts inserted at one offset keep the order of the calls. */
    insert(at, text) {
        this.edits.push({ start: at, end: at, text });
    }
    /** Puts text before what stands at `at`: on a line of its own if that begins its line. */
    insertAbove(at, text) {
        const { lines } = this;
        if (!lines.beginsLine(at)) {
            this.insert(at, `${text} `);
            return;
        }
        let start = lines.start(at);
        while (start > 0 && SILENCES_NEXT_LINE.test(this.text.slice(lines.start(start - 1), start)))
            start = lines.start(start - 1);
        this.insert(start, lines.indent(at) + text + lines.ending(at));
    }
    /** Removes a span, with the blanks or the line that it would leave behind. */
    cut(span) {
        this.cuts.push(span);
    }
    /** Removes some, but not all, items of a comma-separated list. */
    cutItems(items, removed) {
        const cutComma = (item) => {
            if (item?.comma !== undefined)
                this.cut({ start: item.comma, end: item.comma + 1 });
        };
        for (const item of removed) {
            this.cut(item);
            if (item.comma === undefined)
                cutComma(items.findLast((other) => !removed.has(other)));
            else
                cutComma(item);
        }
    }
    quote(bytes) {
        return quote(bytes, this.source);
    }
    /** One level of the file's indentation. */
    get indentUnit() {
        return (this.unit ??= /^(?:\t|(?: {2}){1,2})(?= {0,8}[^\s*])/m.exec(this.text)?.[0] ?? '    ');
    }
    /** The end of the line if only blanks or a comment follow `at` on it. */
    lineEndAfter(at) {
        const end = this.lines.end(at);
        const rest = this.text.slice(this.lines.skipBlanks(at), end);
        const isComment = rest.startsWith('/*')
            ? rest.indexOf('*/', 2) === rest.length - 2
            : /^(?:\/\/|#(?!\[))/.test(rest) && !rest.includes('?>');
        return rest === '' || isComment ? end : undefined;
    }
    apply() {
        // Insertions go before what else starts at their offset. Removals may overlap each other.
        const edits = [...this.edits, ...this.tidiedCuts()].sort((a, b) => a.start - b.start || a.end - b.end);
        const parts = [];
        let at = 0;
        for (const { start, end, text } of edits) {
            if (start > at)
                parts.push(this.text.slice(at, start));
            parts.push(text);
            at = Math.max(at, end);
        }
        parts.push(this.text.slice(at));
        return parts.join('');
    }
    tidiedCuts() {
        if (this.cuts.length === 0)
            return [];
        const { lines } = this;
        const widened = merge(this.cuts, (end) => lines.skipBlanks(end)).map((span) => this.widen(span));
        const insertions = new Set(this.edits.map(({ start }) => start));
        return merge(widened, (end) => end).map(({ start, end }) => {
            // Two empty lines would meet where the only lines between them go.
            const isBlank = (at) => at >= 0 && at < this.text.length && lines.endsLine(lines.start(at));
            const joinsBlanks = lines.start(start) === start && lines.start(end) === end && isBlank(start - 1) && isBlank(end);
            const isRefilled = joinsBlanks && [...insertions].some((at) => at >= start && at <= end);
            return { start, end: joinsBlanks && !isRefilled ? lines.nextStart(end) : end, text: '' };
        });
    }
    widen({ start, end }) {
        const { lines, text } = this;
        const after = lines.skipBlanks(end);
        if (lines.beginsLine(start)) {
            return lines.endsLine(end)
                ? { start: lines.start(start), end: lines.nextStart(end) }
                : { start, end: after };
        }
        let before = start;
        while (text[before - 1] === ' ' || text[before - 1] === '\t')
            before--;
        if (lines.endsLine(end) || ')]};,'.includes(text.charAt(end)))
            return { start: before, end };
        return { start, end: before < start || '([{'.includes(text.charAt(start - 1)) ? after : end };
    }
}
/** Joins spans that lie within `reach` of the end of the one before. */
function merge(spans, reach) {
    const merged = [];
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
        const last = merged.at(-1);
        if (last && start <= reach(last.end))
            last.end = Math.max(last.end, end);
        else
            merged.push({ start, end });
    }
    return merged;
}

;// CONCATENATED MODULE: ./src/core/php/mentions.ts



const FIRST_TAG = /(?<![^\s*{/])@[A-Za-z]/;
// In a tag, a class is a capitalised word, or any word where the type stands.
const NAME_IN_TAGS = /(?<![\w\x80-\xff$\\]|::)[A-Z\x80-\xff][\w\x80-\xff]*|(?<=@[\w-]{1,30}[ \t]\??)[a-z_]\w*/g;
const NAME_IN_STRING = /(?<![\w\x80-\xff$\\])[\w\x80-\xff]+(?=::|\\)|(?<=\b(?:new|instanceof) )[\w\x80-\xff]+/g;
/** Every place in a scope, bodies and docblock tags included, that may name a class. */
function mentionsIn(text, scope) {
    const mentions = [];
    const search = (pattern, { start, end }) => {
        for (const match of text.slice(start, end).matchAll(pattern)) {
            mentions.push({ alias: fold(match[0]), at: start + match.index });
        }
    };
    const scanner = new Scanner(text, scope, ({ start, end }) => {
        const tag = text.slice(start, end).search(FIRST_TAG);
        if (tag >= 0)
            search(NAME_IN_TAGS, { start: start + tag, end });
    });
    const brackets = [];
    let previousWord = '';
    while (!scanner.is('end') && previousWord !== '__halt_compiler') {
        const { start, end, kind, previousKind } = scanner;
        const name = scanner.source();
        const isName = kind === 'name' && !scanner.isMember() && !name.startsWith('\\');
        if (kind === 'string' && !name.startsWith("'") && /\{\$|\$\{/.test(name))
            search(NAME_IN_STRING, { start, end });
        else if (kind === '(' || kind === '[' || kind === '#[')
            brackets.push(kind);
        else if (kind === ')' || kind === ']')
            brackets.pop();
        scanner.next();
        const isCall = scanner.is('(') && previousWord !== 'new' && brackets.at(-1) !== '#[' && !name.includes('\\');
        const isLabel = scanner.is(':') && (previousKind === '(' || previousKind === ',');
        if (isName && !isCall && !isLabel)
            mentions.push({ alias: fold(firstSegment(name)), at: start });
        previousWord = isName ? name.toLowerCase() : '';
    }
    return mentions;
}

;// CONCATENATED MODULE: ./src/core/rewrite/import-lines.ts
// Where a new `use` statement goes.



// The orders that formatters keep imports in: by segment, without case, and by byte.
const SORT_KEYS = [(name) => fold(name).replaceAll('\\', ' '), fold, (name) => name];
const import_lines_nameOf = ({ items }) => items[0]?.name ?? '';
function insertImports(draft, scope, names) {
    const leading = scope.statements.filter(({ start }) => start < (scope.bodyStart ?? scope.end));
    const ofClasses = leading.filter(({ items }) => items[0]?.isClass);
    const keyOf = SORT_KEYS.find((key) => ofClasses
        .map((statement) => key(import_lines_nameOf(statement)))
        .every((name, index, all) => (all[index - 1] ?? '') <= name));
    const sorted = names.toSorted((a, b) => comparePaths((keyOf ?? fold)(a), (keyOf ?? fold)(b)));
    const first = ofClasses[0] ?? leading[0];
    if (!first) {
        insertFirstImports(draft, scope, sorted);
        return;
    }
    for (const name of sorted) {
        const previous = ofClasses.findLast((statement) => !keyOf || keyOf(import_lines_nameOf(statement)) <= keyOf(name));
        if (previous)
            insertBelow(draft, previous, `use ${name};`);
        else
            draft.insertAbove(first.start, `use ${name};`);
    }
}
function insertBelow(draft, { start, end }, text) {
    const { lines } = draft;
    if (draft.text[end - 1] !== ';')
        draft.insertAbove(start, text);
    else if (draft.lineEndAfter(end) === undefined)
        draft.insert(end, ` ${text}`);
    else
        draft.insert(lines.nextStart(end), lines.indent(start) + text + lines.ending(end));
}
function insertFirstImports(draft, scope, names) {
    const { lines, text } = draft;
    const opening = scope.headerEnd ?? scope.start;
    const headerEnd = scope.namespace || text[opening - 1] === '{' ? opening : afterFileComment(draft, opening);
    const statements = names.map((name) => `use ${name};`);
    if (draft.lineEndAfter(headerEnd) === undefined) {
        draft.insert(headerEnd, ` ${statements.join(' ')}`);
        return;
    }
    const eol = lines.ending(headerEnd);
    const below = lines.nextStart(headerEnd);
    const isSpaced = lines.endsLine(below);
    const indent = text[headerEnd - 1] === '{' ? lines.indent(isSpaced ? lines.nextStart(below) : below) : '';
    draft.insert(below, (isSpaced ? eol : '') + statements.map((statement) => indent + statement + eol).join(''));
}
/** A comment that follows the opening tag or `declare` and stands apart from the code is about the file, and stays on top. */
function afterFileComment({ lines, text }, headerEnd) {
    const SPACE = /[ \t\r\n]*/y;
    for (let end = headerEnd;;) {
        SPACE.lastIndex = end;
        SPACE.test(text);
        end = skipComment(text, SPACE.lastIndex);
        if (end === SPACE.lastIndex)
            return headerEnd;
        if (lines.endsLine(end) && lines.endsLine(lines.nextStart(end)))
            return end;
    }
}

;// CONCATENATED MODULE: ./src/core/rewrite/imports.ts




/** How one namespace block spells classes, and the imports that it gains and loses by our edits. */
class Imports {
    draft;
    declared;
    scope;
    leaving;
    mayEdit;
    added = new Map();
    reused = new Set();
    cachedUsage;
    constructor(draft, 
    /** The folded short names of the classes that the file declares, in any block. */
    declared, scope, 
    /** The names in these spans are about to go, so they hold on to no import. */
    leaving, 
    /** False for suggestions, which cannot reach the lines of the imports. */
    mayEdit) {
        this.draft = draft;
        this.declared = declared;
        this.scope = scope;
        this.leaving = leaving;
        this.mayEdit = mayEdit;
    }
    /** The alias under which code at `at` already has the class. */
    existing(className, at) {
        const folded = fold(className);
        for (const [key, item] of this.scope.imports) {
            if (item.name.length !== folded.length ||
                item.start > at ||
                fold(item.name) !== folded ||
                this.added.has(key))
                continue;
            this.reused.add(item);
            return item.alias;
        }
        return undefined;
    }
    /** The shortest name for the class that changes the meaning of nothing else. */
    spell(className, at) {
        const existing = this.existing(className, at);
        if (existing)
            return existing;
        const short = shortName(className);
        const key = fold(short);
        const claimed = this.added.get(key);
        if (claimed)
            return fold(claimed) === fold(className) ? short : `\\${className}`;
        const rival = this.scope.imports.get(key);
        if (rival && !this.isUnused(key, rival))
            return `\\${className}`;
        const needsImport = fold(namespaceOf(className)) !== fold(this.scope.namespace);
        if (needsImport && !this.canImport(key))
            return `\\${className}`;
        this.added.set(key, className);
        return short;
    }
    /** Call after every `spell`. */
    write() {
        const { draft, scope } = this;
        const names = [...this.added.values()].filter((name) => fold(namespaceOf(name)) !== fold(scope.namespace));
        if (names.length > 0)
            insertImports(draft, scope, names);
        if (this.leaving.length === 0)
            return;
        for (const statement of scope.statements) {
            const unused = statement.items.filter((item) => item.isClass && this.isUnused(fold(item.alias), item));
            if (unused.length === statement.items.length)
                draft.cut(statement);
            else
                draft.cutItems(statement.items, new Set(unused));
        }
    }
    canImport(key) {
        if (!this.mayEdit || this.scope.headerEnd === undefined)
            return false;
        return !this.usage.staying.has(key) && !this.declared.has(key);
    }
    /** One that was unused before our edit is not ours to remove. */
    isUnused(key, item) {
        return (this.mayEdit && !this.reused.has(item) && this.usage.leaving.has(key) && !this.usage.staying.has(key));
    }
    get usage() {
        if (this.cachedUsage)
            return this.cachedUsage;
        const [STAYS, LEAVES, IS_IMPORT] = [0, 1, 2];
        const offset = this.scope.start;
        const fates = new Uint8Array(this.scope.end - offset);
        for (const { start, end } of this.leaving)
            fates.fill(LEAVES, start - offset, end - offset);
        for (const { start, end } of this.scope.statements)
            fates.fill(IS_IMPORT, start - offset, end - offset);
        const mentions = mentionsIn(this.draft.text, this.scope);
        const aliases = (fate) => new Set(mentions.filter(({ at }) => fates[at - offset] === fate).map(({ alias }) => alias));
        return (this.cachedUsage = { staying: aliases(STAYS), leaving: aliases(LEAVES) });
    }
}

;// CONCATENATED MODULE: ./src/core/rewrite/docblock.ts
// Adds and removes tag lines in the text of a docblock. Every other line keeps its bytes.
const CONTENT = /[^ \t\r\n*]/;
const contentStart = ({ text }) => text.search(CONTENT);
const isBlank = (row) => !row || contentStart(row) < 0;
const isTag = (row, tag = '@') => !isBlank(row) && row.text.startsWith(tag, contentStart(row));
function newDocblock(tags, { indent, eol }) {
    if (tags.length === 1)
        return `/** ${tags.join('')} */`;
    return `/**${eol}${tags.map((tag) => `${indent} * ${tag}${eol}`).join('')}${indent} */`;
}
/** `removed` holds the offsets of the tags that go. Undefined if nothing is left. */
function editDocblock(doc, removed, tags, style) {
    let rows = rowsOf(doc, removed);
    if (removed.size + tags.length === 0)
        return doc;
    if (rows.every((row) => row.isRemoved === true || isBlank(row))) {
        if (tags.length === 0)
            return undefined;
        if (rows.length === 1)
            return newDocblock(tags, style);
    }
    const margin = `${/^[ \t]*\*/.exec(rows[1]?.text ?? '')?.[0] ?? `${style.indent} *`} `;
    rows = withOwnEdges(rows, margin, style, tags.length > 0);
    if (tags.length > 0)
        rows = withTags(rows, tags, margin, style.eol);
    return `/**${withoutRemoved(rows)
        .map(({ text }) => text)
        .join('')}*/`;
}
function rowsOf(doc, removed) {
    const rows = doc
        .slice(3, -2)
        .split(/(?<=\n|\r(?!\n))/)
        .map((text) => ({ text }));
    if (/[\r\n]/.test(doc.charAt(doc.length - 3)))
        rows.push({ text: '' });
    let offset = 3;
    let removedColumn = Infinity;
    for (const row of rows) {
        const column = contentStart(row);
        if (column >= 0 && removed.has(offset + column))
            removedColumn = offset === 3 ? Infinity : column;
        else if (!continuesTag(row, removedColumn))
            removedColumn = Infinity;
        row.isRemoved = column >= 0 && (removed.has(offset + column) || removedColumn < Infinity);
        offset += row.text.length;
    }
    return rows;
}
/** Only a line that is indented, or goes on mid-sentence, is surely the rest of a tag's description. */
function continuesTag(row, tagColumn) {
    const column = contentStart(row);
    return column >= 0 && !isTag(row) && (column > tagColumn || /[a-z]/.test(row.text.charAt(column)));
}
/** Moves text off the opening and closing lines where an edit needs those lines to itself. */
function withOwnEdges(rows, margin, { indent, eol }, isGrowing) {
    const [first, last] = [rows[0], rows.at(-1)];
    if (!first || !last)
        return rows;
    const closing = { text: `${indent} ` };
    const endedLast = () => ({ ...last, text: trimEnd(last.text.replace(/ \*{1,9}$/, '')) + eol });
    if (first === last) {
        return [{ text: eol }, { ...last, text: margin + endedLast().text.replace(/^[ \t]+/, '') }, closing];
    }
    const opening = first.isRemoved ? [{ text: eol }, first] : [first];
    const ending = !isBlank(last) && (isGrowing || last.isRemoved) ? [endedLast(), closing] : [last];
    return [...opening, ...rows.slice(1, -1), ...ending];
}
/** After the `@see` tags, or else last, after an empty line. */
function withTags(rows, tags, margin, eol) {
    const added = tags.map((tag) => ({ text: margin + tag + eol }));
    let at = rows.findLastIndex((row) => isTag(row, '@see ') || isTag(row, '@see\t')) + 1;
    if (at > 0) {
        for (let row = rows[at]; row && !isBlank(row) && !isTag(row); row = rows[at])
            at++;
    }
    else {
        at = rows.length - 1;
        if (!isBlank(rows[at - 1]))
            added.unshift({ text: trimEnd(margin) + eol });
    }
    return [...rows.slice(0, at), ...added, ...rows.slice(at)];
}
/** Also drops the empty line that set the removed tags apart. */
function withoutRemoved(rows) {
    const kept = [];
    rows.forEach((row, index) => {
        if (row.isRemoved)
            return;
        const closesGap = rows[index - 1]?.isRemoved === true && isBlank(row) && isBlank(kept.at(-1));
        const isClosing = index === rows.length - 1;
        if (closesGap && !isClosing)
            return;
        if (closesGap && kept.length > 1)
            kept.pop();
        kept.push(row);
    });
    return kept;
}
/** Not trimEnd(), which takes the byte 0xA0 at the end of a UTF-8 letter for a space. */
function trimEnd(text) {
    let end = text.length;
    while (text[end - 1] === ' ' || text[end - 1] === '\t')
        end--;
    return text.slice(0, end);
}

;// CONCATENATED MODULE: ./src/core/rewrite/see-tags.ts


const tagFor = ({ className, member }) => `@see \\${className}${member === undefined ? '' : `::${member}`}`;
/** The spans whose class names the plan removes or spells anew. */
function namesLeavingTags({ replaced }) {
    return [...replaced].flatMap(([marker, replacement]) => {
        if (marker.form !== 'see' || keepsClass(replacement))
            return [];
        return replacement.links.length === 0 ? { start: marker.at, end: marker.end } : marker.name;
    });
}
function writeSeeTags(draft, method, { replaced, added }) {
    const { lines, text } = draft;
    const { doc } = method;
    const tags = added.filter(({ role }) => role === 'see').map(tagFor);
    const at = doc?.start ?? method.start;
    const style = { indent: lines.indent(at), eol: lines.ending(at) };
    if (!doc) {
        if (tags.length > 0)
            draft.insertAbove(method.start, newDocblock(tags, style));
        return;
    }
    const touched = (replaced.size > 0 ? method.markers : []).flatMap((marker) => {
        const replacement = replaced.get(marker);
        return marker.form === 'see' && replacement ? [{ marker, replacement }] : [];
    });
    if (tags.length + touched.length === 0)
        return;
    let retargeted = '';
    let copied = doc.start;
    const removed = new Set();
    for (const { marker, replacement } of touched) {
        const [link] = replacement.links;
        if (!link) {
            removed.add(retargeted.length + marker.at - copied);
            continue;
        }
        const [span, name] = retarget(marker, replacement, link);
        retargeted += text.slice(copied, span.start) + name;
        copied = span.end;
    }
    const edited = editDocblock(retargeted + text.slice(copied, doc.end), removed, tags, style);
    if (edited === undefined)
        draft.cut(doc);
    else
        draft.replace(doc, edited);
}
/** Changes the class or the member, and leaves a description alone. */
function retarget({ name }, replacement, link) {
    if (!keepsClass(replacement))
        return [name, `\\${link.className}`];
    return [
        { start: name.end + 2, end: name.end + 2 + (replacement.was?.member?.length ?? 0) },
        link.member ?? '',
    ];
}

;// CONCATENATED MODULE: ./src/core/rewrite/rewrite.ts









/** The text of a file with its plans carried out. */
function rewrite(graph, source, plans, mayEditImports) {
    const draft = new Draft(source);
    const bareNames = bareAttributeNames(graph, source);
    const declared = new Set(source.outline.classes.map(({ name }) => fold(shortName(name))));
    for (const [scope, inScope] of groupBy(plans, ({ node }) => node.scope)) {
        const leaving = [
            ...inScope.flatMap((plan) => namesLeaving(source.text, plan)),
            ...(bareNames.get(scope) ?? []),
        ];
        const writer = { draft, imports: new Imports(draft, declared, scope, leaving, mayEditImports) };
        for (const plan of inScope) {
            if (plan.node.type === 'pest')
                writeChain(writer, plan.node, plan);
            else {
                // In this order, so that a new docblock lands above a new attribute.
                writeSeeTags(draft, plan.node, plan);
                writeAttributes(writer, plan.node, plan);
            }
        }
        writer.imports.write();
    }
    return draft.apply();
}
function namesLeaving(text, plan) {
    if (plan.replaced.size === 0)
        return [];
    if (plan.node.type === 'pest')
        return namesLeavingChain(text, plan.node, plan);
    return [...namesLeavingTags(plan), ...namesLeavingAttributes(text, plan.node, plan)];
}
/** A bare `TestedBy` already means ours, so it does not stand in the way of its own import. */
function bareAttributeNames({ resolver }, { outline, text }) {
    const isBare = (marker) => marker.form === 'attribute' &&
        marker.unimportedAs !== undefined &&
        resolver.classes.find(marker.unimportedAs).status !== 'found';
    const names = new Map();
    for (const method of outline.classes.flatMap(({ methods }) => methods.filter(({ markers }) => markers.some(isBare)))) {
        const syntax = attributeSyntaxOf(text, method);
        for (const { at } of method.markers.filter(isBare)) {
            const name = syntax.get(at)?.name;
            if (name)
                append(names, method.scope, name);
        }
    }
    return names;
}

;// CONCATENATED MODULE: ./src/core/php/syntax-check.ts

// A tree takes a hundred times the memory of its text.
const MOST_BYTES = 1024 * 1024;
/**
 * Whether php-parser accepts a file with its bodies cut out. No edit of ours reaches into one.
 * Undefined if what remains is too large to hand over.
 */
function parserAccepts(text, outline) {
    const bodies = [...outline.classes.flatMap((declared) => declared.methods), ...outline.tests]
        .flatMap(({ type, body }) => (body ? [{ ...body, standIn: type === 'method' ? '{}' : 'null' }] : []))
        .sort((a, b) => a.start - b.start);
    let skeleton = '';
    let at = 0;
    for (const body of bodies) {
        skeleton += text.slice(at, body.start) + body.standIn;
        at = body.end;
    }
    skeleton += text.slice(at);
    return skeleton.length > MOST_BYTES ? undefined : parse(skeleton) !== undefined;
}

;// CONCATENATED MODULE: ./src/core/rewrite/verify.ts



/** Reads the planned text afresh, and throws unless it holds the same code and exactly the intended links. */
function verify(before, after, plans) {
    const refuse = (at, why) => new input_error/* InputError */.dz(`${before.path}:${before.lines.position(at).line} cannot be edited safely: ${why}. No file was changed. ` +
        'Write this link by hand, or exclude the file.');
    const firstEdit = plans[0]?.node.at ?? 0;
    if (after.problem)
        throw refuse(firstEdit, `the result could not be read, as ${after.problem.why}`);
    const [old, fresh] = [nodesOf(before.outline), nodesOf(after.outline)];
    if (old.length !== fresh.length)
        throw refuse(firstEdit, 'the result would have other methods or tests');
    const planOf = new Map(plans.map((plan) => [plan.node, plan]));
    old.forEach((node, index) => {
        const twin = fresh[index];
        if (!twin || verify_codeOf(before.text, node) !== verify_codeOf(after.text, twin))
            throw refuse(node.at, 'the code here would change');
        if (!isSameSet(intended(node, planOf.get(node)), twin.markers.map(statementOf))) {
            throw refuse(node.at, 'the links here would not read back as planned');
        }
    });
    // php-parser is the second opinion on syntax. It rejects some valid PHP, so only a new rejection
    // counts, and it has nothing to say about a change to comments alone.
    const editsCode = plans.some(({ replaced, added }) => replaced.size > 0 || added.some(({ role }) => role !== 'see'));
    if (editsCode &&
        parserAccepts(after.text, after.outline) === false &&
        parserAccepts(before.text, before.outline)) {
        throw refuse(firstEdit, 'the result would not parse');
    }
}
function nodesOf({ classes, tests }) {
    return [...classes.flatMap(({ methods }) => methods), ...tests];
}
/** A method from its name on, as PHP lets the docblock stand as late as that; a test's own call. */
function verify_codeOf(text, node) {
    if (node.type === 'pest')
        return text.slice(node.at, node.headEnd);
    return text.slice(text.indexOf(node.name, Math.max(node.at, node.doc?.end ?? 0)), node.end);
}
function statementOf({ role, value }) {
    if (value.type === 'target')
        return { role, className: value.className, member: value.member };
    return { role, className: '', member: value.type === 'placeholder' ? value.id : value.source };
}
function intended(node, plan) {
    const statements = [];
    for (const marker of node.markers) {
        const replacement = plan?.replaced.get(marker);
        if (!replacement)
            statements.push(statementOf(marker));
        for (const link of replacement?.links ?? []) {
            const description = marker.form === 'see' ? marker.value.member?.slice(replacement?.was?.member?.length) : '';
            statements.push({ ...link, member: link.member && link.member + (description ?? '') });
        }
    }
    return plan ? statements.concat(plan.added) : statements;
}
function isSameSet(a, b) {
    if (a.length !== b.length)
        return false;
    // Comparing each with each is quicker than making keys for the usual few.
    if (a.length > 16)
        return keysOf(a) === keysOf(b);
    return a.every((one) => {
        const index = b.findIndex((other) => one.role === other.role && one.member === other.member && isSameClass(one.className, other.className));
        return index >= 0 && b.splice(index, 1).length > 0;
    });
}
const isSameClass = (a, b) => a === b || fold(a) === fold(b);
const keysOf = (statements) => statements
    .map(({ role, className, member }) => JSON.stringify([role, fold(className), member]))
    .sort()
    .join();

;// CONCATENATED MODULE: ./src/core/rewrite/carry-out.ts






const sourceOf = ({ end }) => end.holder.source;
/** The checked new files for a plan, and the changes that they hold. */
function carryOut(graph, units, gate) {
    const changes = withoutRepeats(graph, (gate ? passing(graph, units, gate) : units).flat());
    const sources = Array.from(groupBy(changes, sourceOf), ([source, inFile]) => {
        const plans = plansOf(inFile);
        const text = rewrite(graph, source, plans, !gate);
        const after = new Source(source.path, source.side, true, () => text);
        verify(source, after, plans);
        return after;
    });
    return { changes, sources };
}
function passing(graph, units, gate) {
    const taken = new Map();
    return units.filter((unit) => {
        if (!unit.every((change) => gate.isOpenTo(sourceOf(change).path)))
            return false;
        const trial = Array.from(groupBy(unit, sourceOf), ([source, own]) => ({
            source,
            changes: [...(taken.get(source) ?? []), ...own],
        }));
        const textOf = (source, changes) => rewrite(graph, source, plansOf(withoutRepeats(graph, changes)), false);
        if (!gate.take(new Map(trial.map(({ source, changes }) => [source.path, textOf(source, changes)]))))
            return false;
        for (const { source, changes } of trial)
            taken.set(source, changes);
        return true;
    });
}

;// CONCATENATED MODULE: ./src/core/run.ts











// One repair can show the next: a rename gains its `@see` tags once it has its answer.
const MOST_SYNC_PASSES = 4;
function run(files, request, { base, gate } = {}) {
    const project = Project.open(files, request.exclude);
    const first = analyse(project);
    let last = first;
    let changes = [];
    for (const [plan, passes] of plannersFor(request)) {
        for (let pass = 0; pass < passes; pass++) {
            const done = carryOut(last.graph, plan(last, request), gate);
            if (done.changes.length === 0)
                break;
            changes = changes.concat(done.changes);
            last = analyse(last.graph.project.with(done.sources));
        }
    }
    const comparison = base && compareWith(base, project, request);
    const before = stageOf(first, request, comparison);
    const after = last === first ? before : stageOf(last, request, comparison);
    return {
        request,
        before,
        after,
        changes,
        files: project.sources.flatMap((source, index) => {
            const next = after.project.sources[index] ?? source;
            return next === source || next.text === source.text
                ? []
                : [{ path: source.path, before: source.text, after: next.text }];
        }),
        missingBase: comparison?.missing,
        failed: request.command !== 'report' && fails(after.findings, request.strict),
    };
}
function plannersFor({ command, repair }) {
    const planners = repair ? [[planRepair, 1]] : [];
    if (command === 'pair' || command === 'fix')
        planners.push([planPair, 1]);
    if (command === 'sync' || command === 'fix')
        planners.push([planSync, MOST_SYNC_PASSES]);
    return planners;
}
/** Runs the same core on the base's files. */
function compareWith(base, like, { exclude, onlyNew }) {
    if ('missing' in base)
        return base;
    try {
        const project = Project.open(base.files, exclude, like);
        return { base: { project, findings: onlyNew ? validate(analyse(project), '') : [] } };
    }
    catch (error) {
        if (error instanceof input_error/* InputError */.dz)
            return { missing: `in the base, ${error.message}` };
        throw error;
    }
}
function stageOf(analysis, request, comparison) {
    const { project } = analysis.graph;
    const base = comparison?.base;
    const changed = comparison && impact(analysis, base?.project, request.path);
    if (request.command === 'impact') {
        // A list of tests is only whole if every changed file, and every file with a link, was read.
        const unread = new Set([...analysis.graph.unreadableFiles.keys(), ...(changed?.unreadable ?? [])]);
        const findings = sortFindings(Array.from(unread, (source) => unreadableFile(source)));
        return { project, analysis, findings, oldFindings: 0, impact: changed };
    }
    const all = findingsFor(analysis, request);
    const old = base && request.onlyNew ? twinsOf({ project, findings: all }, base) : new Map();
    const unlinked = changed && request.requireLinks
        ? [...unlinkedMethods(analysis, changed), ...unreadableChanges(analysis, changed)]
        : [];
    const findings = sortFindings([...all.filter((finding) => !old.has(finding)), ...unlinked]);
    return { project, analysis, findings, oldFindings: old.size, impact: changed };
}
function findingsFor(analysis, { command, path, placeholder, strict }) {
    const findings = validate(analysis, path);
    if (command !== 'pair' && command !== 'fix')
        return findings;
    const counted = command === 'pair' && !strict
        ? findings.filter((finding) => concernsPairing(finding, placeholder))
        : findings;
    return counted.map((finding) => asPairSeesIt(finding, placeholder));
}

;// CONCATENATED MODULE: ./src/output/shown-findings.ts

/** The findings that remain, at the lines that the files on disk have: after a dry run, the old ones. */
function shownFindings({ before, after }, dryRun) {
    if (!dryRun || before === after)
        return after.findings;
    const moved = relocated(after, before);
    return after.findings.map((finding) => moved.get(finding) ?? finding);
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
var picocolors_default = /*#__PURE__*/__nccwpck_require__.n(picocolors);
;// CONCATENATED MODULE: ./src/output/printable.ts
// Control characters, line separators, and the marks that reorder text.
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** The text on one line, with nothing in it that a terminal would act on. */
function printable(text) {
    if (!/[^ -~]/.test(text))
        return text;
    return text.replace(UNPRINTABLE, (char) => NAMED[char] ?? `\\u{${char.charCodeAt(0).toString(16)}}`);
}
/** Breaks up what an Actions runner would obey: `::` at the start of a line, and `##[` anywhere. */
function inert(line) {
    return line.replaceAll('##[', '## [').replace(/^(\s*):(?=:)/, '$1: ');
}
/** At most `bytes` of UTF-8, cut between characters. */
function clip(text, bytes) {
    if (Buffer.byteLength(text) <= bytes)
        return text;
    return `${Buffer.from(text)
        .toString('utf8', 0, bytes - 3)
        .replace(/\uFFFD+$/, '')}...`;
}

;// CONCATENATED MODULE: ./src/output/console/page.ts


const MARKS = {
    '✓': 'green',
    '✗': 'red',
    '⚠': 'yellow',
    ℹ: 'cyan',
    '+': 'green',
    '-': 'red',
    '−': 'red',
    '~': 'yellow',
};
/** Console text in the making. All text passes through `printable`, whoever wrote it. */
class Page {
    options;
    lines = [''];
    paint;
    constructor(options) {
        this.options = options;
        this.paint = picocolors_default().createColors(options.color);
    }
    heading(title) {
        this.gap();
        this.lines.push(`  ${this.paint.bold(title)}`, `  ${this.paint.dim('─'.repeat(title.length))}`, '');
    }
    /** `aside` is dimmed. */
    line(depth, text, aside) {
        this.add(depth, '', text, aside);
    }
    marked(depth, mark, text, aside) {
        this.add(depth, `${this.paint[MARKS[mark]](mark)} `, text, aside);
    }
    figures(rows) {
        const width = Math.max(...rows.map(([label]) => label.length)) + 2;
        for (const [label, value] of rows)
            this.line(2, `${label}:`.padEnd(width) + String(value));
    }
    gap() {
        if (this.lines.at(-1) !== '')
            this.lines.push('');
    }
    toString() {
        this.gap();
        return `${this.lines.join('\n')}\n`;
    }
    add(depth, lead, text, aside) {
        const tail = aside ? (text && '  ') + this.paint.dim(printable(aside)) : '';
        this.lines.push(inert('  '.repeat(depth) + lead + printable(text) + tail));
    }
}

;// CONCATENATED MODULE: ./src/output/wording.ts





const LEVELS = ['error', 'warning', 'notice'];
const atLevel = (findings, level) => findings.filter((finding) => finding.level === level);
/** By level, and within one, first what needs a person. */
const worstFirst = (findings) => LEVELS.flatMap((level) => atLevel(findings, level).sort((a, b) => Number(!!a.mendedBy) - Number(!!b.mendedBy)));
/** "1 error, 2 warnings", or nothing. */
function tally(findings) {
    return LEVELS.map((level) => ({ level, amount: atLevel(findings, level).length }))
        .filter(({ amount }) => amount > 0)
        .map(({ level, amount }) => phrase_count(amount, level))
        .join(', ');
}
const shortLabel = (className, member) => labelOf(shortName(className), member);
const shortEnd = ({ holder, name }) => shortLabel(holder.name, name);
function share({ linkedMethods, publicMethods }) {
    // Rounded down, so that 100% means all.
    const percent = publicMethods ? ` (${Math.floor((linkedMethods * 100) / publicMethods)}%)` : '';
    return `${phrase_grouped(linkedMethods)} of ${phrase_count(publicMethods, 'public method')} linked to a test${percent}`;
}
/** A marker in short form, as a list of changes shows it. */
function markerText(end, role, { className, member }, nameOf = shortName) {
    const name = nameOf(className);
    if (role === 'see')
        return `@see ${labelOf(name, member)}`;
    if (end.node.type === 'pest')
        return readable(`${callName(role)}(${name}::class${member === undefined ? '' : `.'::${member}'`})`);
    return readable(`#[${ATTRIBUTE_NAMES[role]}(${name}::class${member === undefined ? '' : `, '${member}'`})]`);
}
/** What a change takes away and what it writes. A repaired class is named in full, as that is what changed. */
function changeTexts({ end, old, next }) {
    const isMove = old?.target && next && old.target.member === next.member;
    const nameOf = isMove ? (name) => `\\${name}` : shortName;
    const typed = old?.marker.form === 'see' && isMove
        ? end.holder.source.text.slice(old.marker.name.start, old.marker.name.end)
        : undefined;
    const value = old?.marker.value;
    return {
        was: value?.type === 'placeholder'
            ? value.id
            : old?.target && markerText(end, old.marker.role, old.target, typed ? () => typed : nameOf),
        now: next && markerText(end, next.role, next, nameOf),
    };
}
function changeLine({ end, old }) {
    return end.holder.source.lines.position(old?.marker.at ?? end.node.at).line;
}
/** The command that makes the same fix, from the project's root. */
function localCommand(request) {
    const quoted = (text) => (/^[\w@./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
    const flag = (name, value) => (value ? ` --${name}=${quoted(value)}` : '');
    const scope = flag('path', request.path) + request.exclude.map((glob) => flag('exclude', glob)).join('');
    const pair = `testlink pair${flag('placeholder', request.placeholder)}${scope}`;
    const options = [
        request.prune && ' --prune --force',
        request.linkOnly && ' --link-only',
        !request.seeTags && ' --no-see',
    ];
    const sync = `testlink sync${options.filter(Boolean).join('')}${scope}`;
    if (request.command === 'fix')
        return `${pair}; ${sync}`;
    return request.command === 'pair' ? pair : sync;
}
const missingBaseNote = (why) => say `The base could not be read, so everything counts as changed: ${why}.`;
/** "2 placeholders paired, 3 markers added, 1 pruned". */
function changeTally({ changes, before }) {
    const paired = pairedBy(changes, before.analysis).length;
    const others = ['added', 'repaired', 'pruned']
        .map((reason) => ({ reason, amount: changes.filter((change) => change.reason === reason).length }))
        .filter(({ amount }) => amount > 0)
        .map(({ reason, amount }, index) => `${index ? grouped(amount) : count(amount, 'marker')} ${reason}`);
    return [...(paired > 0 ? [`${count(paired, 'placeholder')} paired`] : []), ...others].join(', ');
}

;// CONCATENATED MODULE: ./src/output/console/changes.ts



const fileOf = ({ end }) => end.holder.source.path;
const byFile = (changes) => [...groupBy(changes, fileOf)].sort(([a], [b]) => (a < b ? -1 : 1));
function printChanges(page, title, changes) {
    if (changes.length > 0)
        page.heading(title);
    for (const [file, inFile] of byFile(changes)) {
        page.marked(2, inFile.some(({ reason }) => reason !== 'pruned') ? '✓' : '−', `${file} (${phrase_count(inFile.length, 'change')})`);
        for (const [end, onEnd] of groupBy(inFile, (change) => change.end)) {
            if (onEnd[0])
                page.line(3, shortEnd(end), `${file}:${changeLine(onEnd[0])}`);
            for (const change of onEnd) {
                const { was, now } = changeTexts(change);
                if (was && now)
                    page.marked(4, '~', `${was} → ${now}`);
                else
                    page.marked(4, now ? '+' : '-', now ?? was ?? '');
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/output/console/frame.ts

function printOpening(page, title) {
    page.heading(title);
    if (!page.options.dryRun)
        return;
    page.line(1, 'Running in dry-run mode. No files will be modified.');
    page.gap();
}
function printClosing(page, { failed, after }, figures, done) {
    const { dryRun } = page.options;
    page.heading(dryRun ? 'Summary (dry-run)' : 'Summary');
    page.figures(figures);
    page.gap();
    if (failed)
        page.marked(1, '✗', `${dryRun ? 'Would be left' : 'Left'} for you to mend: ${tally(after.findings)}.`);
    else
        page.marked(1, '✓', dryRun ? 'Dry-run complete. Use --no-dry-run to apply.' : done);
}

;// CONCATENATED MODULE: ./src/output/console/findings.ts


const SECTIONS = {
    error: { title: 'Errors', mark: '✗' },
    warning: { title: 'Warnings', mark: '⚠' },
    notice: { title: 'Notices', mark: 'ℹ' },
};
function printFindings(page, findings) {
    for (const level of LEVELS) {
        const { title, mark } = SECTIONS[level];
        const ofLevel = atLevel(findings, level);
        if (ofLevel.length > 0)
            page.heading(title);
        for (const { file, line, column, rule, message, next } of ofLevel) {
            page.marked(2, mark, phrase_plain(message));
            page.line(3, `${file}:${line}:${column}`, rule);
            page.line(3, phrase_plain(next));
            page.gap();
        }
    }
}

;// CONCATENATED MODULE: ./src/output/console/pair.ts








function printPair(page, result, findings) {
    const { analysis } = result.before;
    printPairing(page, result);
    printFindings(page, findings);
    const paired = pair_pairedBy(result.changes, analysis);
    const links = paired.reduce((sum, placeholder) => sum + linkCount(placeholder), 0);
    const figures = [
        ['Placeholders resolved', paired.length],
        ['Total changes', links],
        ['Files modified', result.files.length],
    ];
    printClosing(page, result, figures, `Pairing complete. Modified ${result.files.length} file(s) with ${links} change(s).`);
}
function printPairing(page, { before, request, changes }) {
    printOpening(page, 'Pairing Placeholders');
    page.line(1, 'Scanning for placeholders...');
    const placeholders = selectedPlaceholders(before.analysis, request.path, request.placeholder);
    if (placeholders.length > 0)
        page.heading('Found Placeholders');
    else
        page.line(1, 'No placeholders found.');
    const width = placeholders.reduce((most, { id }) => Math.max(most, Math.min(id.length, 40)), 0);
    for (const placeholder of placeholders) {
        const { id, productionCount, testCount, obstacle } = placeholder;
        const sum = `${productionCount} production × ${testCount} tests = ${linkCount(placeholder)} links`;
        page.marked(2, obstacle ? '✗' : '✓', `${id.padEnd(width)}  ${sum}`);
    }
    for (const [side, title] of [
        ['production', 'Production Files'],
        ['test', 'Test Files'],
    ]) {
        const onSide = changes.filter(({ reason, end }) => reason === 'paired' && end.holder.source.side === side);
        if (onSide.length > 0)
            page.heading(title);
        for (const [file, inFile] of byFile(onSide)) {
            page.line(2, file);
            for (const change of inFile) {
                const becomes = change.next
                    ? shortLabel(change.next.className, change.next.member)
                    : '(linked already)';
                page.line(3, `${placeholderOf(change) ?? ''} → ${becomes}`, `${file}:${changeLine(change)}`);
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/core/commands/report.ts





function report(analysis, path) {
    const { project } = analysis.graph;
    const rows = linkRows(analysis, path);
    const byClass = groupBy(rows, ({ method }) => method.holder);
    const testsOf = linkedTests(analysis);
    const selected = project.sources.filter((source) => source.side === 'production' && selects(path, source));
    const holders = new Set([...selected.flatMap((source) => project.holdersIn(source)), ...byClass.keys()]);
    const classes = Array.from(holders, (holder) => {
        const byMember = groupBy(byClass.get(holder) ?? [], ({ method }) => method.end ?? method.member);
        const members = [...byMember.values()].flatMap((same) => same[0] ? { method: same[0].method, rows: same } : []);
        const methods = holder.source.isOwn ? holder.ends.filter(isPublicWithBody) : [];
        return {
            holder,
            members,
            publicMethods: methods.length,
            unlinked: methods.filter((end) => testsOf(end).length === 0),
        };
    })
        .filter(({ members, publicMethods }) => members.length + publicMethods > 0)
        .sort((a, b) => comparePaths(a.holder.source.path, b.holder.source.path));
    const publicMethods = classes.reduce((sum, entry) => sum + entry.publicMethods, 0);
    const unlinked = classes.reduce((sum, entry) => sum + entry.unlinked.length, 0);
    return { classes, links: rows.length, publicMethods, linkedMethods: publicMethods - unlinked };
}

;// CONCATENATED MODULE: ./src/output/console/report.ts







function report_placeOf(party) {
    const { file, line } = partyPlace(party);
    return `${file}:${line}`;
}
const branch = (index, { length }) => (index === length - 1 ? '└── ' : '├── ');
function printTests(page, depth, trunk, rows, withPlaces) {
    rows.forEach(({ test, kind }, index) => {
        const text = `${trunk}${branch(index, rows)}${shortLabel(test.holder.name, test.member)} (${kind})`;
        page.line(depth, text, withPlaces ? report_placeOf(test) : undefined);
    });
}
function printReport(page, { after, request }, findings) {
    const { verbose } = page.options;
    const figures = report(after.analysis, request.path);
    page.heading('Coverage Links Report');
    if (figures.links === 0)
        page.line(1, 'No links yet. Mark a method and its test with one placeholder, then run "testlink pair".');
    for (const { holder, members, unlinked } of figures.classes) {
        const entries = verbose
            ? [...members, ...unlinked.map((end) => ({ method: partyOf(end), rows: [] }))]
            : members;
        if (entries.length === 0)
            continue;
        page.gap();
        page.line(1, readable(holder.name));
        entries.forEach(({ method, rows }, index) => {
            const name = method.member === undefined ? '(whole class)' : `${readable(method.member)}()`;
            page.line(1, `${branch(index, entries)}${name}${rows.length ? '' : ' (no linked test)'}`, verbose ? report_placeOf(method) : undefined);
            printTests(page, 1, index === entries.length - 1 ? '    ' : '│   ', rows, verbose);
        });
    }
    printFindings(page, findings.filter(({ rule }) => rule === 'unreadable-file'));
    page.heading('Summary');
    page.line(2, `${share(figures)}.`);
    page.line(2, `Total links: ${figures.links}`);
    if (findings.length === 0)
        return;
    page.gap();
    page.marked(1, 'ℹ', `"testlink validate" finds ${tally(findings)}.`);
}
function printImpact(page, { methods, testFiles }, findings) {
    page.heading('Impact');
    if (methods.length === 0)
        page.line(1, 'No production method was added or changed.');
    const linked = methods.filter(({ rows }) => rows.length > 0);
    const unlinked = methods.filter(({ rows }) => rows.length === 0);
    for (const { method, status, rows } of linked) {
        page.marked(2, '✓', `${endLabel(method)} (${status})`, report_placeOf(partyOf(method)));
        printTests(page, 3, '', rows, true);
    }
    if (unlinked.length > 0)
        page.heading('No Linked Test');
    for (const { method, status } of unlinked)
        page.marked(2, '⚠', `${endLabel(method)} (${status})`, report_placeOf(partyOf(method)));
    printFindings(page, findings);
    page.heading('Summary');
    page.line(2, `${phrase_count(methods.length, 'method')} added or changed, ${unlinked.length} without a linked test.`);
    page.line(2, `${phrase_count(testFiles.length, 'test file')} linked to them. Links do not replace the full suite.`);
}

;// CONCATENATED MODULE: ./src/output/console/sync.ts




function printSync(page, result, findings) {
    const because = (reason) => result.changes.filter((change) => change.reason === reason);
    const [added, repaired, pruned] = [because('added'), because('repaired'), because('pruned')];
    const inRole = (changes, role) => changes.filter(({ next, old }) => (next ?? old?.marker)?.role === role);
    const onSide = (side) => added.filter(({ end }) => end.holder.source.side === side);
    printOpening(page, 'Syncing Coverage Links');
    if (page.options.dryRun) {
        printChanges(page, 'Would modify test files', onSide('test'));
        printChanges(page, 'Would add @see tags to production', inRole(onSide('production'), 'see'));
        printChanges(page, 'Would add #[TestedBy] to production', inRole(added, 'tested-by'));
    }
    else
        printChanges(page, 'Modified Files', added);
    printChanges(page, page.options.dryRun ? 'Would repair' : 'Repaired', repaired);
    printChanges(page, page.options.dryRun ? 'Would prune' : 'Pruned from Files', pruned);
    if (result.changes.length === 0)
        page.line(1, 'No changes needed.');
    // Placeholders that only wait for `pair` are not this command's business.
    const waiting = findings.filter(({ rule }) => rule === 'unresolved-placeholder');
    printFindings(page, page.options.verbose ? findings : findings.filter(({ rule }) => rule !== 'unresolved-placeholder'));
    if (waiting.length > 0) {
        page.gap();
        page.marked(1, '⚠', `${phrase_count(new Set(waiting.map(({ subject }) => subject)).size, 'placeholder')} left for "testlink pair".`);
    }
    const figures = [
        ['Files modified', new Set(result.changes.filter(({ reason }) => reason !== 'pruned').map(fileOf)).size],
        ['Files pruned', new Set(pruned.map(fileOf)).size],
        ['@see tags added', inRole(added, 'see').length],
        ['@see tags removed', inRole(pruned, 'see').length],
        ['#[TestedBy] added', inRole(added, 'tested-by').length],
        ['Markers repaired', repaired.length],
    ];
    printClosing(page, result, figures, 'Sync complete.');
}

;// CONCATENATED MODULE: ./src/output/console/validate.ts







function printValidate(page, result, findings) {
    const { analysis, oldFindings } = result.after;
    const { path } = result.request;
    page.heading('Validation Report');
    printChanges(page, page.options.dryRun ? 'Would repair' : 'Repaired', result.changes);
    const reported = new Set(findings.flatMap(({ placeholders }) => placeholders));
    const placeholders = selectedPlaceholders(analysis, path).filter(({ id }) => reported.has(id));
    const pairable = new Set(placeholders.filter(({ obstacle }) => !obstacle).map(({ id }) => id));
    if (placeholders.length > 0)
        page.heading('Unresolved Placeholders');
    for (const { id, productionCount, testCount, uses } of placeholders) {
        page.marked(2, '⚠', `${id}  (${productionCount} production, ${testCount} tests)`);
        for (const { end, source, marker } of uses) {
            page.line(3, shortEnd(end), `${source.path}:${source.lines.position(marker.at).line}`);
        }
    }
    if (pairable.size > 0) {
        page.gap();
        page.marked(2, '⚠', 'Run "testlink pair" to resolve placeholders.');
    }
    // The list above has said all there is to say of those.
    printFindings(page, findings.filter(({ rule, subject }) => rule !== 'unresolved-placeholder' || !pairable.has(subject)));
    page.heading('Link Summary');
    const links = selectedLinks(analysis, path);
    const inForm = (form) => links.filter(({ onTest }) => onTest?.marker.form === form).length;
    page.line(2, `PHPUnit attribute links: ${inForm('attribute')}`);
    page.line(2, `Pest method chain links: ${inForm('call')}`);
    page.line(2, `Total links: ${countLinks(analysis, path)}`);
    if (page.options.verbose) {
        page.gap();
        for (const { method, test } of links)
            page.line(2, `${endLabel(test)} → ${endLabel(method)}`);
    }
    page.gap();
    const warnings = atLevel(findings, 'warning');
    if (oldFindings > 0)
        page.marked(1, 'ℹ', `Left out: ${phrase_count(oldFindings, 'finding')} that the base has too.`);
    if (result.failed)
        page.marked(1, '✗', `Validation failed: ${tally(findings)}.`);
    else if (oldFindings > 0)
        page.marked(1, '✓', 'No new errors.');
    else if (warnings.every(({ rule }) => rule.includes('placeholder')))
        page.marked(1, '✓', 'All links are valid!');
    const unverified = findings.filter(({ rule }) => rule === 'unverified-link');
    if (unverified.length > 0)
        page.marked(1, 'ℹ', `${phrase_count(unverified.length, 'link')} could not be checked.`);
    if (!result.failed && warnings.length > 0)
        page.marked(1, '⚠', `Passed with ${phrase_count(warnings.length, 'warning')}, which --strict would fail on.`);
}

;// CONCATENATED MODULE: ./src/output/console/console.ts






function consoleText(result, options) {
    const page = new Page(options);
    const findings = shownFindings(result, options.dryRun);
    switch (result.request.command) {
        case 'validate':
            printValidate(page, result, findings);
            break;
        case 'pair':
            printPair(page, result, findings);
            break;
        case 'fix':
            printPairing(page, result);
            printSync(page, result, findings);
            break;
        case 'sync':
            printSync(page, result, findings);
            break;
        case 'report':
            printReport(page, result, findings);
            break;
        case 'impact':
            if (result.after.impact)
                printImpact(page, result.after.impact, findings);
    }
    return page.toString();
}

;// CONCATENATED MODULE: ./src/output/json.ts











function jsonOf(result, dryRun) {
    const { request, after, missingBase } = result;
    const { command, path } = request;
    return stringify({
        ...(command === 'report' ? reportKeys(after.analysis, path) : { valid: !result.failed }),
        ...(command === 'validate' && validateKeys(after.analysis, path)),
        ...(after.impact && impactKeys(after.impact)),
        ...(after.impact && { missingBase: missingBase ?? null }),
        ...(request.onlyNew && { oldFindings: after.oldFindings }),
        ...(writesFiles(request) && { changedFiles: result.files.map((file) => file.path) }),
        findings: shownFindings(result, dryRun).map(findingKeys),
    });
}
const errorJson = (error) => stringify({ valid: false, error, findings: [] });
// The escape means the same to a JSON reader, and keeps an Actions runner from obeying the text.
const stringify = (value) => `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;
function findingKeys(finding) {
    const { rule, level, file, line, column } = finding;
    return { rule, level, file, line, column, message: phrase_plain(fullMessage(finding)) };
}
function objectOf(items, keyOf, valueOf) {
    return Object.fromEntries(Array.from(groupBy(items, keyOf), ([key, same]) => [key, [...new Set(same.map(valueOf))]]));
}
const isSee = ({ marker }) => marker.form === 'see';
const ownerOf = ({ from }) => endLabel(from);
const onSide = (references, side) => references.filter(({ from }) => from.holder.source.side === side);
function tagKeys({ marker, from, target }) {
    const { source } = from.holder;
    const typed = marker.form === 'see' ? source.text.slice(marker.name.start, marker.name.end) : target.className;
    return {
        reference: labelOf(typed, target.member),
        file: source.path,
        line: source.lines.position(marker.at).line,
    };
}
function validateKeys(analysis, path) {
    const references = selectedReferences(analysis, path);
    const tags = references.filter(isSee);
    const linksIn = (form) => objectOf(onSide(references, 'test').filter(({ marker }) => marker.form === form), ownerOf, targetLabel);
    const located = (tag) => ({
        ...tagKeys(tag),
        context: tag.from.holder.source.side,
        method: ownerOf(tag),
    });
    const issues = tags
        .filter(isShortSee)
        .map((tag) => ({ ...located(tag), resolved: `\\${targetLabel(tag)}`, fixable: true, error: null }));
    return {
        totalLinks: countLinks(analysis, path),
        unresolvedPlaceholders: selectedPlaceholders(analysis, path).map(({ id, productionCount, testCount }) => ({ id, productionCount, testCount })),
        attributeLinks: linksIn('attribute'),
        runtimeLinks: linksIn('call'),
        duplicates: references
            .filter((reference) => analysis.duplicates.has(reference))
            .map((reference) => {
            const [near, far] = [ownerOf(reference), targetLabel(reference)];
            return reference.from.holder.source.side === 'test'
                ? { test: near, method: far }
                : { test: far, method: near };
        }),
        seeTags: {
            production: onSide(tags, 'production').length,
            test: onSide(tags, 'test').length,
            total: tags.length,
            orphans: tags.filter(({ resolution }) => resolution.status === 'gone').map(located),
        },
        fqcnIssues: { total: issues.length, fixable: issues.length, issues },
    };
}
function reportKeys(analysis, path) {
    const rows = linkRows(analysis, path);
    const links = objectOf(rows, ({ method }) => partyLabel(method), ({ test }) => partyLabel(test));
    const tags = selectedReferences(analysis, path).filter(isSee);
    const { publicMethods, linkedMethods } = report(analysis, path);
    return {
        links,
        seeTags: {
            production: objectOf(onSide(tags, 'production'), ownerOf, tagKeys),
            test: objectOf(onSide(tags, 'test'), ownerOf, tagKeys),
        },
        summary: {
            total_methods: Object.keys(links).length,
            total_tests: rows.length,
            see_tags_total: tags.length,
            public_methods: publicMethods,
            linked_public_methods: linkedMethods,
        },
    };
}
function impactKeys({ methods, testFiles }) {
    return {
        changedMethods: methods.map(({ method, status, rows }) => ({
            method: endLabel(method),
            ...partyPlace(partyOf(method)),
            status,
            tests: rows.map(({ test, kind }) => ({ test: partyLabel(test), ...partyPlace(test), kind })),
        })),
        affectedTests: testFiles,
    };
}

;// CONCATENATED MODULE: external "node:fs"
const external_node_fs_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");
var external_node_fs_namespaceObject_0 = /*#__PURE__*/__nccwpck_require__.t(external_node_fs_namespaceObject, 2);
var external_node_fs_default = /*#__PURE__*/__nccwpck_require__.n(external_node_fs_namespaceObject);
;// CONCATENATED MODULE: ./src/workspace/locate.ts



const posixRelative = (from, to) => (0,external_node_path_namespaceObject.relative)(from, to).split(external_node_path_namespaceObject.sep).join('/');
const isOutside = (path) => path === '..' || path.startsWith('../') || (0,external_node_path_namespaceObject.isAbsolute)(path);
/** `ceiling` stands in for the repository where there is no `.git`. */
function locate(directory, path, ceiling) {
    const cwd = external_node_fs_namespaceObject.realpathSync.native(directory);
    const top = ceiling === undefined ? undefined : external_node_fs_namespaceObject.realpathSync.native(ceiling);
    const repository = nearest(cwd, '.git', top) ?? (top && !isOutside(posixRelative(top, cwd)) ? top : undefined);
    const above = nearest(cwd, 'composer.json', repository);
    const target = path === undefined ? undefined : existing(path, [cwd, above ?? cwd]);
    const holder = target && ((0,external_node_fs_namespaceObject.statSync)(target).isDirectory() ? target : (0,external_node_path_namespaceObject.dirname)(target));
    const root = above ?? (holder && nearest(holder, 'composer.json', nearest(holder, '.git') ?? repository)) ?? cwd;
    const selected = posixRelative(root, target ?? root);
    if (isOutside(selected)) {
        throw new input_error/* InputError */.dz(`The path ${path ?? ''} is outside the project at ${root}. Run testlink from the project that holds it.`);
    }
    const owner = root === above || root === cwd ? repository : (nearest(root, '.git', top) ?? repository);
    const within = owner === undefined ? '..' : posixRelative(owner, root);
    if (isOutside(within))
        return { root, repository: undefined, prefix: '', path: selected };
    return { root, repository: owner, prefix: within && `${within}/`, path: selected };
}
function existing(path, bases) {
    const found = bases.map((base) => (0,external_node_path_namespaceObject.resolve)(base, path)).find((candidate) => (0,external_node_fs_namespaceObject.existsSync)(candidate));
    if (found)
        return external_node_fs_namespaceObject.realpathSync.native(found);
    throw new input_error/* InputError */.dz(`The path ${path} does not exist. Give a file or folder, relative to ${bases[0] ?? ''}.`);
}
function nearest(from, name, ceiling) {
    for (let folder = from;; folder = (0,external_node_path_namespaceObject.dirname)(folder)) {
        if ((0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(folder, name)))
            return folder;
        if (folder === ceiling || folder === (0,external_node_path_namespaceObject.dirname)(folder))
            return undefined;
    }
}

;// CONCATENATED MODULE: external "node:url"
const external_node_url_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: external "node:fs/promises"
const promises_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");
;// CONCATENATED MODULE: ./node_modules/path-scurry/dist/esm/index.min.js
const index_min_p=external_fs_.realpathSync.native,index_min_m={lstatSync:external_fs_.lstatSync,readdir:external_fs_.readdir,readdirSync:external_fs_.readdirSync,readlinkSync:external_fs_.readlinkSync,realpathSync:index_min_p,promises:{lstat:promises_namespaceObject.lstat,readdir:promises_namespaceObject.readdir,readlink:promises_namespaceObject.readlink,realpath:promises_namespaceObject.realpath}},index_min_h=e=>!e||e===index_min_m||e===external_node_fs_namespaceObject_0?index_min_m:{...index_min_m,...e,promises:{...index_min_m.promises,...e.promises}},index_min_g=/^\\\\\?\\([a-z]:)\\?$/i,index_min_=/^\\\\\?\\UNC\\([^\\]+\\[^\\]+)\\?$/i,index_min_v=/^(\\\\[^\\?]+\\[^\\]+)\\?$/,index_min_y=e=>{let t=e.includes(`/`)?e.replace(/\//g,`\\`):e;return t.startsWith(`\\\\`)?t.replace(index_min_g,`$1\\`).replace(index_min_,`\\\\$1\\`).replace(index_min_v,`$1\\`):t},index_min_b=/^[\\/]{2}\?[\\/]unc[\\/][^\\/]+[\\/][^\\/]+(?:[\\/]|$)/i,index_min_x=/^[\\/]{2}\?[\\/](?=[a-z]:)/i,index_min_S=/^[\\/]{2}\?[\\/]unc(?=[\\/][^\\/]+[\\/][^\\/])/i,index_min_C=/[\\/]/,index_min_w=/^[a-z]:(?:$|[^\\/])/i,index_min_T=e=>e.isFile()?8:e.isDirectory()?4:e.isSymbolicLink()?10:e.isCharacterDevice()?2:e.isBlockDevice()?6:e.isSocket()?12:+!!e.isFIFO(),index_min_E=/[^\x00-\x7f]/,index_min_D=e=>index_min_E.test(e)?e.normalize(`NFKD`):e,index_min_O=e=>index_min_D(e.toLowerCase()),index_min_k=(e,t,n)=>{e.size>=256&&e.clear(),e.set(t,n)};var index_min_A=class{max;gen=1;young=[];old=[];constructor(e=16384){this.max=e}};const index_min_j=()=>Object.assign([],{provisional:0}),index_min_M=Symbol(`PathScurry setAsCwd`),index_min_N=Symbol(`PathScurry makeEntry`),index_min_P=1024;var index_min_F=class{name;parent;isCWD=!1;#e;#t;get dev(){return this.#t?.dev}get mode(){return this.#t?.mode}get nlink(){return this.#t?.nlink}get uid(){return this.#t?.uid}get gid(){return this.#t?.gid}get rdev(){return this.#t?.rdev}get blksize(){return this.#t?.blksize}get ino(){return this.#t?.ino}get size(){return this.#t?.size}get blocks(){return this.#t?.blocks}get atimeMs(){return this.#t?.atimeMs}get mtimeMs(){return this.#t?.mtimeMs}get ctimeMs(){return this.#t?.ctimeMs}get birthtimeMs(){return this.#t?.birthtimeMs}get atime(){return this.#t?.atime}get mtime(){return this.#t?.mtime}get ctime(){return this.#t?.ctime}get birthtime(){return this.#t?.birthtime}#n;#r;#i;#a;#o;#s;#c;#l;#u=0;#d;#f;get parentPath(){return(this.parent||this).fullpath()}get path(){return this.parentPath}constructor(e,t,n,r){this.name=e,this.#c=t&1023,this.#i=r,#e in n?(this.parent=n,this.#e=n.#e):this.#e={root:this,roots:n.roots,nocase:n.nocase,children:n.children,fs:n.fs},this.#n=this.#e.nocase?index_min_O(e):index_min_D(e)}get root(){return this.#e.root}get roots(){return this.#e.roots}get nocase(){return this.#e.nocase}get fs(){return this.#e.fs}depth(){return this.#r===void 0?this.#r=this.parent?this.parent.depth()+1:0:this.#r}resolve(e){if(!e)return this;let t=this.getRootString(e),n=e.substring(t.length).split(this.splitSep);return t?this.getRoot(t).#p(n):this.#p(n)}#p(e){let t=this;for(let n of e)t=t.child(n);return t}children(){let e=this.#m();return e.holes&&this.#_(e),e}#m(){let e=this.#l;if(e)return this.#u!==this.#e.children.gen&&this.#h(),e;let t=[];return t.provisional=0,this.#l=t,this.#c&=-17,this.#h(),t}#h(){let e=this.#e.children;if(this.#u=e.gen,e.young.push(this)>e.max){for(let t of e.old)t.#u!==e.gen&&(t.#l=void 0);e.old=e.young,e.young=[],e.gen++}}child(e,t){if(e===``||e===`.`)return this;if(e===`..`)return this.parent||this;let n=this.children(),r=this.#e.nocase?index_min_O(e):index_min_D(e),i=n.index;if(!i&&n.length>=16){i=n.index=/* @__PURE__ */ new Map;for(let e of n)i.set(e.#n,e)}if(i){let e=i.get(r);if(e)return e}else for(let e of n)if(e.#n===r)return e;let a=this.parent?this.sep:``,o=this.#i?this.#i+a+e:void 0,s=this.newChild(e,0,o);return t&&(s.#o=t.relative,s.#s=t.relativePosix),this.canReaddir()||(s.#c|=128),n.push(s),i?.set(r,s),s}relative(){if(this.isCWD)return``;if(this.#o!==void 0)return this.#o;let e=this.name,t=this.parent;if(!t)return this.#o=this.name;let n=t.relative();return n+(!n||!t.parent?``:this.sep)+e}relativePosix(){if(this.sep===`/`)return this.relative();if(this.isCWD)return``;if(this.#s!==void 0)return this.#s;let e=this.name,t=this.parent;if(!t)return this.#s=this.fullpathPosix();let n=t.relativePosix();return n+(!n||!t.parent?``:`/`)+e}fullpath(){if(this.#i!==void 0)return this.#i;let e=this.name,t=this.parent;if(!t)return this.#i=this.name;let n=t.fullpath()+(t.parent?this.sep:``)+e;return this.#i=n}fullpathPosix(){if(this.#a!==void 0)return this.#a;if(this.sep===`/`)return this.#a=this.fullpath();if(!this.parent){let e=this.fullpath().replace(/\\/g,`/`);return this.#a=/^[a-z]:\//i.test(e)?`//?/${e}`:e}let e=this.parent,t=e.fullpathPosix(),n=t+(!t||!e.parent?``:`/`)+this.name;return this.#a=n}isUnknown(){return!(this.#c&15)}isType(e){return this[`is${e}`]()}getType(){return this.isUnknown()?`Unknown`:this.isDirectory()?`Directory`:this.isFile()?`File`:this.isSymbolicLink()?`SymbolicLink`:this.isFIFO()?`FIFO`:this.isCharacterDevice()?`CharacterDevice`:this.isBlockDevice()?`BlockDevice`:this.isSocket()?`Socket`:`Unknown`}isFile(){return(this.#c&15)==8}isDirectory(){return(this.#c&15)==4}isCharacterDevice(){return(this.#c&15)==2}isBlockDevice(){return(this.#c&15)==6}isFIFO(){return(this.#c&15)==1}isSocket(){return(this.#c&15)==12}isSymbolicLink(){return(this.#c&10)==10}lstatCached(){return this.#c&32?this:void 0}readlinkCached(){return this.#d}realpathCached(){return this.#f}readdirCached(){return this.#g(this.children())}#g(e){return e.holes&&this.#_(e),e.slice(0,e.provisional)}#_(e){let t=e.names.length;for(let n=0;n<t;n++)e[n]||this[index_min_N](e,n)}[index_min_N](e,t){let n=this.#v(e.names[t],e.types[t]);return e[t]=n,e.holes--,n}#v(e,t){let n=this.newChild(e,t);return t!==4&&t!==10&&t!==0&&(n.#c|=64),n}#y(e){let t=e.provisional;if(e.names?.length!==t){let n=e.names=Array(t),r=e.types=Array(t);for(let i=0;i<t;i++){let t=e[i];n[i]=t.name,r[i]=t.#c&15}e.holes=0}return new index_min_I(this,e,this.#e.nocase)}canReadlink(){if(this.#d)return!0;if(!this.parent)return!1;let e=this.#c&15;return!(e!==0&&e!==10||this.#c&256||this.#c&128)}calledReaddir(){return!!(this.#c&16)}isENOENT(){return!!(this.#c&128)}isNamed(e){return this.#e.nocase?this.#n===index_min_O(e):this.#n===index_min_D(e)}async readlink(){let e=this.#d;if(e)return e;if(this.canReadlink()&&this.parent)try{let e=await this.#e.fs.promises.readlink(this.fullpath()),t=(await this.parent.realpath())?.resolve(e);if(t)return this.#d=t}catch(e){this.#D(e.code)}}readlinkSync(){let e=this.#d;if(e)return e;if(this.canReadlink()&&this.parent)try{let e=this.#e.fs.readlinkSync(this.fullpath()),t=this.parent.realpathSync()?.resolve(e);if(t)return this.#d=t}catch(e){this.#D(e.code)}}#b(e){this.#c|=16;for(let t=e.provisional;t<e.length;t++){let n=e[t];n&&n.#x()}}#x(){this.#c&128||(this.#c=(this.#c|128)&-16,this.#S())}#S(){let e=this.children();e.provisional=0;for(let t of e)t.#x()}#C(){this.#c|=512,this.#w()}#w(){if(this.#c&64)return;let e=this.#c;(e&15)==4&&(e&=-16),this.#c=e|64,this.#S()}#T(e=``){e===`ENOTDIR`||e===`EPERM`?this.#w():e===`ENOENT`?this.#x():this.children().provisional=0}#E(e=``){e===`ENOTDIR`?this.parent.#w():e===`ENOENT`&&this.#x()}#D(e=``){let t=this.#c;t|=256,e===`ENOENT`&&(t|=128),(e===`EINVAL`||e===`UNKNOWN`)&&(t&=-16),this.#c=t,e===`ENOTDIR`&&this.parent&&this.parent.#w()}#O(e,t){if(!t.provisional){if(t.provisional<t.length)this.#k(e,t);else for(let n of e)this.#A(n,t);this.#b(t)}}#k(e,t){let n=/* @__PURE__ */ new Map;for(let e=t.provisional;e<t.length;e++){let r=t[e];n.set(r.#n,r)}t.length=t.provisional;for(let r of e){let e=this.#e.nocase?index_min_O(r.name):index_min_D(r.name),i=n.get(e);i?(n.delete(e),i.#c=i.#c&-16|index_min_T(r),i.name=r.name,t.provisional=t.push(i)):this.#A(r,t)}for(let e of n.values())t.push(e)}#A(e,t){let n=this.#v(e.name,index_min_T(e));t.provisional=t.push(n),t.index?.set(n.#n,n)}#j(e,t){if(t.length)return this.#O(e,t);let n=e.length,r=t.names=Array(n),i=t.types=Array(n);for(let t=0;t<n;t++){let n=e[t];r[t]=n.name,i[t]=index_min_T(n)}t.length=t.provisional=t.holes=n,this.#b(t)}async lstat(){if(!(this.#c&128))try{return this.#M(await this.#e.fs.promises.lstat(this.fullpath())),this}catch(e){this.#E(e.code)}}lstatSync(){if(!(this.#c&128))try{return this.#M(this.#e.fs.lstatSync(this.fullpath())),this}catch(e){this.#E(e.code)}}#M(e){this.#t=e;let t=index_min_T(e);this.#c=this.#c&-16|t|32,t!==0&&t!==4&&t!==10&&(this.#c|=64)}#N;#P(e){let t=this.#N;this.#N=void 0;for(let n of t)n(e)}readdirCB(e,t=!1){this.#F(t=>e(null,this.#g(t)),t,!1)}readdirLazyCB(e,t=!1){this.#F(t=>e(this.#y(t)),t,!0)}#F(e,t,n){let r=this.canReaddir(),i=r?this.#m():index_min_j();if(!r||this.calledReaddir()){t?e(i):queueMicrotask(()=>e(i));return}if(this.#N){this.#N.push(e);return}this.#N=[e];let a=this.fullpath();this.#e.fs.readdir(a,{withFileTypes:!0},(e,t)=>{e?(this.#T(e.code),i.provisional=0):n?this.#j(t,i):this.#O(t,i),this.#P(i)})}#I;async readdir(){if(!this.canReaddir())return[];let e=this.children();if(this.calledReaddir())return this.#g(e);let t=this.fullpath();if(this.#I)await this.#I;else{let n=()=>{};this.#I=new Promise(e=>n=e);try{this.#O(await this.#e.fs.promises.readdir(t,{withFileTypes:!0}),e)}catch(t){this.#T(t.code),e.provisional=0}this.#I=void 0,n()}return this.#g(e)}readdirSync(){if(!this.canReaddir())return[];let e=this.children();if(this.calledReaddir())return this.#g(e);let t=this.fullpath();try{this.#O(this.#e.fs.readdirSync(t,{withFileTypes:!0}),e)}catch(t){this.#T(t.code),e.provisional=0}return this.#g(e)}readdirLazySync(){let e=this.canReaddir(),t=e?this.#m():index_min_j();if(e&&!this.calledReaddir())try{this.#j(this.#e.fs.readdirSync(this.fullpath(),{withFileTypes:!0}),t)}catch(e){this.#T(e.code),t.provisional=0}return this.#y(t)}canReaddir(){if(this.#c&704)return!1;let e=15&this.#c;return e===0||e===4||e===10}shouldWalk(e,t){return(this.#c&4)==4&&!(this.#c&704)&&!e?.has(this)&&(!t||t(this))}async realpath(){if(this.#f)return this.#f;if(!(896&this.#c))try{let e=await this.#e.fs.promises.realpath(this.fullpath());return this.#f=this.resolve(e)}catch{this.#C()}}realpathSync(){if(this.#f)return this.#f;if(!(896&this.#c))try{let e=this.#e.fs.realpathSync(this.fullpath());return this.#f=this.resolve(e)}catch{this.#C()}}[index_min_M](e){if(e===this)return;e.isCWD=!1,this.isCWD=!0;let t=/* @__PURE__ */ new Set([]),n=[],r=this;for(;r.parent;)t.add(r),r.#o=n.join(this.sep),r.#s=n.join(`/`),r=r.parent,n.push(`..`);for(r=e;r.parent&&!t.has(r);)r.#o=void 0,r.#s=void 0,r=r.parent}},index_min_I=class{dir;#e;#t;#n;#r;#i;#a;length;constructor(e,t,n){this.dir=e,this.#e=t,this.#t=t.names,this.#n=t.types,this.#r=n,this.length=t.provisional}name(e){return this.#t[e]}path(e){return this.#e[e]??this.dir[index_min_N](this.#e,e)}cached(e){return this.#e[e]}isNamed(e,t){let n=this.#e[e];if(n)return n.isNamed(t);let r=this.#t[e];return r===t||(t!==this.#i&&(this.#i=t,this.#a=this.#r?index_min_O(t):index_min_D(t)),(this.#r?index_min_O(r):index_min_D(r))===this.#a)}isUnknown(e){let t=this.#e[e];return t?t.isUnknown():this.#n[e]===0}isDirectory(e){let t=this.#e[e];return t?t.isDirectory():this.#n[e]===4}isSymbolicLink(e){let t=this.#e[e];return t?t.isSymbolicLink():this.#n[e]===10}canReaddir(e){let t=this.#e[e];if(t)return t.canReaddir();let n=this.#n[e];return n===4||n===10||n===0}},index_min_L=class e extends index_min_F{get sep(){return`\\`}get splitSep(){return index_min_C}newChild(t,n=0,r){return new e(t,n,this,r)}resolve(e){return e&&index_min_w.test(e)&&(e=this.sameRoot(e.slice(0,2)+this.sep)?`.`+this.sep+e.slice(2):external_node_path_namespaceObject.win32.resolve(this.fullpath(),e)),super.resolve(e)}getRootString(e){let n=e.charCodeAt(0);return n!==47&&n!==92&&e.charCodeAt(1)!==58?``:index_min_b.exec(e)?.[0]??external_node_path_namespaceObject.win32.parse(e).root}getRoot(e){return(e=index_min_y(e.toUpperCase()))===this.root.name||/^[\\/]$/.test(e)?this.root:this.roots[e]||(this.roots[e]=new index_min_B(e,{nocase:this.nocase,fs:this.fs}).root)}sameRoot(e,t=this.root.name){return index_min_y(e.toUpperCase())===t}},index_min_R=class e extends index_min_F{get splitSep(){return`/`}get sep(){return`/`}getRootString(e){return e.startsWith(`/`)?`/`:``}getRoot(e){return this.root}newChild(t,n=0,r){return new e(t,n,this,r)}},index_min_z=class{root;rootPath;roots;cwd;#e=/* @__PURE__ */ new Map;#t=/* @__PURE__ */ new Map;#n;nocase;#r;constructor(e=process.cwd(),t,r,{nocase:i,childrenCacheSize:a=16384,fs:o=index_min_m}={}){this.#r=index_min_h(o),(e instanceof URL||e.startsWith(`file://`))&&(e=(0,external_node_url_namespaceObject.fileURLToPath)(e));let s=t.resolve(e);this.roots=Object.create(null),this.rootPath=this.parseRootPath(s),this.#n=new index_min_A(a);let c=s.substring(this.rootPath.length).split(r);if(c.length===1&&!c[0]&&c.pop(),i===void 0)throw TypeError(`must provide nocase setting to PathScurryBase ctor`);this.nocase=i,this.root=this.newRoot(this.#r),this.roots[this.rootPath]=this.root;let l=this.root,u=c.length-1,d=t.sep;for(let e of c){let t=u--;l=l.child(e,{relative:Array(t).fill(`..`).join(d),relativePosix:Array(t).fill(`..`).join(`/`)})}this.cwd=l}depth(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.depth()}childrenCache(){return this.#n}resolve(...e){let t=``;for(let n=e.length-1;n>=0;n--){let r=e[n];if(r&&r!==`.`&&(t=t?`${r}/${t}`:r,this.isAbsolute(r)))break}let n=this.#e.get(t);if(n!==void 0)return n;let r=this.cwd.resolve(t).fullpath();return index_min_k(this.#e,t,r),r}resolvePosix(...e){let t=``;for(let n=e.length-1;n>=0;n--){let r=e[n];if(r&&r!==`.`&&(t=t?`${r}/${t}`:r,this.isAbsolute(r)))break}let n=this.#t.get(t);if(n!==void 0)return n;let r=this.cwd.resolve(t).fullpathPosix();return index_min_k(this.#t,t,r),r}relative(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.relative()}relativePosix(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.relativePosix()}basename(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.name}dirname(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),(e.parent||e).fullpath()}async readdir(e=this.cwd,t={withFileTypes:!0}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e,e=this.cwd);let{withFileTypes:n}=t;if(e.canReaddir()){let t=await e.readdir();return n?t:t.map(e=>e.name)}return[]}readdirSync(e=this.cwd,t={withFileTypes:!0}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e,e=this.cwd);let{withFileTypes:n}=t;return e.canReaddir()?n?e.readdirSync():e.readdirSync().map(e=>e.name):[]}async lstat(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.lstat()}lstatSync(e=this.cwd){return typeof e==`string`&&(e=this.cwd.resolve(e)),e.lstatSync()}async readlink(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e.withFileTypes,e=this.cwd);let n=await e.readlink();return t?n:n?.fullpath()}readlinkSync(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e.withFileTypes,e=this.cwd);let n=e.readlinkSync();return t?n:n?.fullpath()}async realpath(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e.withFileTypes,e=this.cwd);let n=await e.realpath();return t?n:n?.fullpath()}realpathSync(e=this.cwd,{withFileTypes:t}={withFileTypes:!1}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e.withFileTypes,e=this.cwd);let n=e.realpathSync();return t?n:n?.fullpath()}async walk(e=this.cwd,t={}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e,e=this.cwd);let{withFileTypes:n=!0,follow:r=!1,filter:i,walkFilter:a}=t,o=[];(!i||i(e))&&o.push(n?e:e.fullpath());let s=r?/* @__PURE__ */ new Set:void 0,c=(e,t)=>{s?.add(e),e.readdirCB((e,l)=>{try{if(e)return t(e);let u=l.length;if(!u)return t();let d=e=>{if(e)return t(e);--u===0&&t()};for(let e of l)(!i||i(e))&&o.push(n?e:e.fullpath()),r&&e.isSymbolicLink()?e.realpath().then(e=>e?.isUnknown()?e.lstat():e).then(e=>e?.shouldWalk(s,a)?c(e,d):d()).catch(d):e.shouldWalk(s,a)?c(e,d):d()}catch(e){t(e)}},!0)},l=e;return new Promise((e,t)=>{c(l,n=>{if(n)return t(n);e(o)})})}walkSync(e=this.cwd,t={}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e,e=this.cwd);let{withFileTypes:n=!0,follow:r=!1,filter:i,walkFilter:a}=t,o=[];(!i||i(e))&&o.push(n?e:e.fullpath());let s=r?/* @__PURE__ */ new Set([e]):void 0,c=[e];for(let e of c){let t=e.readdirSync();for(let e of t){(!i||i(e))&&o.push(n?e:e.fullpath());let t=e;if(e.isSymbolicLink()){if(!(r&&(t=e.realpathSync())))continue;t.isUnknown()&&t.lstatSync()}t.shouldWalk(s,a)&&(s?.add(t),c.push(t))}}return o}[Symbol.asyncIterator](){return this.iterate()}iterate(e,t){return this.#i(e,t,!1)}iterateBatches(e,t){return this.#i(e,t,!0)}#i(e=this.cwd,t={},n){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e,e=this.cwd);let{withFileTypes:r=!0,follow:i=!1,filter:a,walkFilter:o}=t,s={value:void 0,done:!0},c=[],l=0,u=[e],d=0,f=i?new Set(u):void 0,p=0,m=!1,h=!1,g,_=[],v=()=>{if(n){let e=c;return c=[],{value:e,done:!1}}let e=c[l++];return l===c.length?(c=[],l=0):l>=1024&&l*2>=c.length&&(c=c.slice(l),l=0),{value:e,done:!1}},y=()=>{h=!0;for(let e of _.splice(0))g?(e.reject(g.er),g=void 0):e.resolve(s)},b=e=>{g={er:e},c=[],l=0,y()},x=e=>{(!a||a(e))&&c.push(r?e:e.fullpath())},S=e=>{if(!h){try{for(let t of e){x(t);let e=t;(!t.isSymbolicLink()||i&&(e=t.realpathCached()))&&e.shouldWalk(f,o)&&(f?.add(e),u.push(e))}}catch(e){return b(e)}p--,w()}},C=(e,t)=>{if(i){let e=[];for(let n of t)n.isSymbolicLink()&&e.push(n.realpath().then(e=>e?.isUnknown()?e.lstat():e));if(e.length){Promise.all(e).then(()=>S(t));return}}S(t)},w=()=>{if(!m){for(m=!0;!h;){for(;_.length&&l<c.length;)_.shift()?.resolve(v());let e=u[d];if(!e||c.length-l>=1024)break;d++,p++,e.readdirCB(C,!0)}m=!1,!h&&p===0&&d===u.length&&l===c.length&&y()}};return x(e),{next(){if(g){let{er:e}=g;return g=void 0,Promise.reject(e)}if(l<c.length){let e=v();return w(),Promise.resolve(e)}return h?Promise.resolve(s):new Promise((e,t)=>{_.push({resolve:e,reject:t}),w()})},return(){return c=[],l=0,y(),Promise.resolve(s)},[Symbol.asyncIterator](){return this}}}[Symbol.iterator](){return this.iterateSync()}iterateSync(e=this.cwd,t={}){typeof e==`string`?e=this.cwd.resolve(e):e instanceof index_min_F||(t=e,e=this.cwd);let{withFileTypes:n=!0,follow:r=!1,filter:i,walkFilter:a}=t,o=e,s=r?/* @__PURE__ */ new Set([o]):void 0,c=[o],l=0,u=[],d=0,f=!1;return{next(){if(!f&&(f=!0,!i||i(o)))return{value:n?o:o.fullpath(),done:!1};for(;;){for(;d===u.length;){let e=c[l];if(!e)return{value:void 0,done:!0};l++,u=e.readdirSync(),d=0}let e=u[d++],t=e;if(e.isSymbolicLink()&&(t=r?e.realpathSync():void 0,t?.isUnknown()&&t.lstatSync()),t?.shouldWalk(s,a)&&(s?.add(t),c.push(t)),!i||i(e))return{value:n?e:e.fullpath(),done:!1}}},[Symbol.iterator](){return this}}}chdir(e=this.cwd){let t=this.cwd;this.cwd=typeof e==`string`?this.cwd.resolve(e):e,this.#e.clear(),this.#t.clear(),this.cwd[index_min_M](t)}},index_min_B=class extends index_min_z{sep=`\\`;constructor(e=process.cwd(),n={}){let{nocase:r=!0}=n;typeof e==`string`&&!e.startsWith(`file://`)&&(e=e.replace(index_min_x,``).replace(index_min_S,`\\`)),super(e,external_node_path_namespaceObject.win32,`\\`,{...n,nocase:r}),this.nocase=r}resolve(...e){return e.some(e=>index_min_w.test(e))?super.resolve(external_node_path_namespaceObject.win32.resolve(this.cwd.fullpath(),...e)):super.resolve(...e)}resolvePosix(...e){return e.some(e=>index_min_w.test(e))?super.resolvePosix(external_node_path_namespaceObject.win32.resolve(this.cwd.fullpath(),...e)):super.resolvePosix(...e)}parseRootPath(e){let n=external_node_path_namespaceObject.win32.parse(e).root.toUpperCase();return n.endsWith(`\\`)?n:n+`\\`}newRoot(e){return new index_min_L(this.rootPath,4,{roots:this.roots,nocase:this.nocase,children:this.childrenCache(),fs:e})}isAbsolute(e){return e.startsWith(`/`)||e.startsWith(`\\`)||/^[a-z]:(\/|\\)/i.test(e)}},index_min_V=class extends index_min_z{sep=`/`;constructor(t=process.cwd(),n={}){let{nocase:r=!1}=n;super(t,external_node_path_namespaceObject.posix,`/`,{...n,nocase:r}),this.nocase=r}parseRootPath(e){return`/`}newRoot(e){return new index_min_R(this.rootPath,4,{roots:this.roots,nocase:this.nocase,children:this.childrenCache(),fs:e})}isAbsolute(e){return e.startsWith(`/`)}},index_min_H=class extends index_min_V{constructor(e=process.cwd(),t={}){let{nocase:n=!0}=t;super(e,{...t,nocase:n})}};const index_min_U=process.platform===`win32`?index_min_L:index_min_R,index_min_W=process.platform===`win32`?index_min_B:process.platform===`darwin`?index_min_H:index_min_V;
//# sourceMappingURL=index.min.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/pattern.js
// this is just a very light wrapper around 2 arrays with an offset index

const isPatternList = (pl) => pl.length >= 1;
const isGlobList = (gl) => gl.length >= 1;
const customInspect = Symbol.for('nodejs.util.inspect.custom');
/**
 * An immutable-ish view on an array of glob parts and their parsed
 * results
 */
class Pattern {
    #patternList;
    #globList;
    #index;
    length;
    #platform;
    #rest;
    #globString;
    #isDrive;
    #isUNC;
    #isAbsolute;
    constructor(patternList, globList, index, platform) {
        if (!isPatternList(patternList)) {
            throw new TypeError('empty pattern list');
        }
        if (!isGlobList(globList)) {
            throw new TypeError('empty glob list');
        }
        if (globList.length !== patternList.length) {
            throw new TypeError('mismatched pattern list and glob list lengths');
        }
        this.length = patternList.length;
        if (index < 0 || index >= this.length) {
            throw new TypeError('index out of range');
        }
        this.#patternList = patternList;
        this.#globList = globList;
        this.#index = index;
        this.#platform = platform;
        // normalize root entries of absolute patterns on initial creation.
        if (this.#index === 0) {
            // c: => ['c:/']
            // C:/ => ['C:/']
            // C:/x => ['C:/', 'x']
            // //host/share => ['//host/share/']
            // //host/share/ => ['//host/share/']
            // //host/share/x => ['//host/share/', 'x']
            // //?/UNC/host/share/x => ['//?/UNC/host/share/', 'x']
            // /etc => ['/', 'etc']
            // / => ['/']
            if (this.isUNC()) {
                // '' / '' / 'host' / 'share', or
                // '' / '' / '?' / 'UNC' / 'host' / 'share'
                const n = this.#isLongUNC() ? 6 : 4;
                const proot = this.#patternList.slice(0, n);
                const groot = this.#globList.slice(0, n);
                const prest = this.#patternList.slice(n);
                const grest = this.#globList.slice(n);
                if (prest[0] === '') {
                    // ends in /
                    prest.shift();
                    grest.shift();
                }
                const p = [...proot, ''].join('/');
                const g = [...groot, ''].join('/');
                this.#patternList = [p, ...prest];
                this.#globList = [g, ...grest];
                this.length = this.#patternList.length;
            }
            else if (this.isDrive() || this.isAbsolute()) {
                const [p1, ...prest] = this.#patternList;
                const [g1, ...grest] = this.#globList;
                if (prest[0] === '') {
                    // ends in /
                    prest.shift();
                    grest.shift();
                }
                const p = `${p1}/`;
                const g = `${g1}/`;
                this.#patternList = [p, ...prest];
                this.#globList = [g, ...grest];
                this.length = this.#patternList.length;
            }
        }
    }
    [customInspect]() {
        return `Pattern <${this.#globList.slice(this.#index).join('/')}>`;
    }
    /**
     * The first entry in the parsed list of patterns
     */
    pattern() {
        return this.#patternList[this.#index];
    }
    /**
     * true of if pattern() returns a string
     */
    isString() {
        return typeof this.#patternList[this.#index] === 'string';
    }
    /**
     * true of if pattern() returns GLOBSTAR
     */
    isGlobstar() {
        return this.#patternList[this.#index] === G;
    }
    /**
     * true if pattern() returns a Matcher, for a portion with magic
     */
    isMatcher() {
        return typeof this.#patternList[this.#index] === 'object';
    }
    /**
     * The /-joined set of glob parts that make up this pattern
     */
    globString() {
        return (this.#globString =
            this.#globString ||
                (this.#index === 0
                    ? this.isAbsolute()
                        ? this.#globList[0] + this.#globList.slice(1).join('/')
                        : this.#globList.join('/')
                    : this.#globList.slice(this.#index).join('/')));
    }
    /**
     * true if there are more pattern parts after this one
     */
    hasMore() {
        return this.length > this.#index + 1;
    }
    /**
     * The rest of the pattern after this part, or null if this is the end
     */
    rest() {
        if (this.#rest !== undefined)
            return this.#rest;
        if (!this.hasMore())
            return (this.#rest = null);
        this.#rest = new Pattern(this.#patternList, this.#globList, this.#index + 1, this.#platform);
        this.#rest.#isAbsolute = this.#isAbsolute;
        this.#rest.#isUNC = this.#isUNC;
        this.#rest.#isDrive = this.#isDrive;
        return this.#rest;
    }
    // the root is //?/UNC/host/share, the same as //host/share
    #isLongUNC() {
        const pl = this.#patternList;
        return (pl[2] === '?' && typeof pl[3] === 'string' && /^unc$/i.test(pl[3]));
    }
    /**
     * true if the pattern represents a //unc/path/ on windows
     */
    isUNC() {
        const pl = this.#patternList;
        // the host and share, after //?/UNC/ in a long UNC path
        const h = this.#isLongUNC() ? 4 : 2;
        return this.#isUNC !== undefined
            ? this.#isUNC
            : (this.#isUNC =
                this.#platform === 'win32' &&
                    this.#index === 0 &&
                    pl[0] === '' &&
                    pl[1] === '' &&
                    typeof pl[h] === 'string' &&
                    !!pl[h] &&
                    typeof pl[h + 1] === 'string' &&
                    !!pl[h + 1]);
    }
    // pattern like C:/...
    // split = ['C:', ...]
    // XXX: would be nice to handle patterns like `c:*` to test the cwd
    // in c: for *, but I don't know of a way to even figure out what that
    // cwd is without actually chdir'ing into it?
    /**
     * True if the pattern starts with a drive letter on Windows
     */
    isDrive() {
        const pl = this.#patternList;
        return this.#isDrive !== undefined
            ? this.#isDrive
            : (this.#isDrive =
                this.#platform === 'win32' &&
                    this.#index === 0 &&
                    this.length > 1 &&
                    typeof pl[0] === 'string' &&
                    /^[a-z]:$/i.test(pl[0]));
    }
    // pattern = '/' or '/...' or '/x/...'
    // split = ['', ''] or ['', ...] or ['', 'x', ...]
    // Drive and UNC both considered absolute on windows
    /**
     * True if the pattern is rooted on an absolute path
     */
    isAbsolute() {
        const pl = this.#patternList;
        return this.#isAbsolute !== undefined
            ? this.#isAbsolute
            : (this.#isAbsolute =
                (pl[0] === '' && pl.length > 1) ||
                    this.isDrive() ||
                    this.isUNC());
    }
    /**
     * consume the root of the pattern, and return it
     */
    root() {
        const p = this.#patternList[0];
        return typeof p === 'string' && this.isAbsolute() && this.#index === 0
            ? p
            : '';
    }
    /**
     * True if the current globstar pattern is allowed to follow a
     * symbolic link. A globstar that is the first portion of the
     * pattern is not.
     */
    checkFollowGlobstar() {
        return this.#index !== 0 && this.isGlobstar();
    }
}
//# sourceMappingURL=pattern.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/ignore.js
// give it a pattern, and it'll be able to tell you if
// a given path should be ignored.
// Ignoring a path ignores its children if the pattern ends in /**
// Ignores are always parsed in dot:true mode


const defaultPlatform = typeof process === 'object' &&
    process &&
    typeof process.platform === 'string'
    ? process.platform
    : 'linux';
/**
 * Class used to process ignored patterns
 */
class Ignore {
    relative;
    relativeChildren;
    absolute;
    absoluteChildren;
    platform;
    mmopts;
    /**
     * The escaped glob for the directory that a pattern starting with
     * `/` is rooted at, with no trailing `/`.
     */
    slashRoot;
    /**
     * Patterns that start with `/` (but not drive letters or UNC paths
     * on Windows) start at the `root` option if it is set, or else at
     * the root of `cwd`, the same as non-ignored patterns. If `cwd` is
     * not provided, they start at `/`.
     */
    constructor(ignored, { nobrace, nocase, noext, noglobstar, normalize, platform = defaultPlatform, root, windowsPathsNoEscape, allowWindowsEscape, braceExpandMax = 10_000, }, cwd) {
        this.relative = [];
        this.absolute = [];
        this.relativeChildren = [];
        this.absoluteChildren = [];
        this.platform = platform;
        windowsPathsNoEscape =
            !!windowsPathsNoEscape || allowWindowsEscape === false;
        this.mmopts = {
            braceExpandMax,
            dot: true,
            nobrace,
            nocase,
            noext,
            noglobstar,
            normalize,
            optimizationLevel: 2,
            platform,
            nocomment: true,
            nonegate: true,
            windowsPathsNoEscape,
        };
        const fullRoot = cwd?.resolve(root ?? '/').fullpath() ?? '/';
        // `\` is a path separator on Windows only. On other platforms it
        // is a normal character in a file name.
        const slashRoot = platform === 'win32' ? fullRoot.replace(/\\/g, '/') : fullRoot;
        // Escape with `\`, because the `[]` form that
        // `windowsPathsNoEscape` uses cannot write a literal `\`.
        this.slashRoot = rr(slashRoot.replace(/\/$/, ''), {
            magicalBraces: true,
        });
        for (const ign of ignored)
            this.add(ign);
    }
    add(ign) {
        // this is a little weird, but it gives us a clean set of optimized
        // minimatch matchers, without getting tripped up if one of them
        // ends in /** inside a brace section, and it's only inefficient at
        // the start of the walk, not along it.
        // It'd be nice if the Pattern class just had a .test() method, but
        // handling globstars is a bit of a pita, and that code already lives
        // in minimatch anyway.
        // Another way would be if maybe Minimatch could take its set/globParts
        // as an option, and then we could at least just use Pattern to test
        // for absolute-ness.
        // Yet another way, Minimatch could take an array of glob strings, and
        // a cwd option, and do the right thing.
        const mm = new $(ign, this.mmopts);
        for (let i = 0; i < mm.set.length; i++) {
            const parsed = mm.set[i];
            const globParts = mm.globParts[i];
            // ubq: not measured: minimatch gives a globParts row for each set row
            if (!parsed || !globParts) {
                throw new Error('invalid pattern object');
            }
            // strip off leading ./ portions
            // https://github.com/isaacs/node-glob/issues/570
            // A pattern of only `.` or `./` is the cwd, so that one stays.
            while (parsed[0] === '.' &&
                globParts[0] === '.' &&
                parsed.length > 1 &&
                parsed[1] !== '') {
                parsed.shift();
                globParts.shift();
            }
            const p = new Pattern(parsed, globParts, 0, this.platform);
            const glob = p.root() === '/'
                ? `${this.slashRoot}/${p.rest()?.globString() ?? ''}`
                : p.globString();
            // With `windowsPathsNoEscape`, the first parse changed each `\`
            // path separator to `/`. A `\` in this glob is always an escape.
            // The first parse expanded the braces, so a `{` that is left
            // was escaped in the pattern, as in `x\{a,b\}`, and is a
            // literal character. Expand no braces in this parse, or the
            // pattern matches `xa` and `xb` in place of `x{a,b}`.
            const m = new $(glob, {
                ...this.mmopts,
                windowsPathsNoEscape: false,
                nobrace: true,
            });
            const children = globParts[globParts.length - 1] === '**';
            const absolute = p.isAbsolute();
            if (absolute)
                this.absolute.push(m);
            else
                this.relative.push(m);
            if (children) {
                if (absolute)
                    this.absoluteChildren.push(m);
                else
                    this.relativeChildren.push(m);
            }
        }
    }
    ignored(p) {
        return this.ignoredPath(this.relative.length ? p.relative() : '', this.absolute.length ? p.fullpath() : '');
    }
    /**
     * The same as {@link Ignore.ignored}, for a path that has no Path
     * object.
     *
     * @param relative The string that `Path#relative()` gives for the
     * path. Only used if there are relative patterns.
     * @param fullpath The string that `Path#fullpath()` gives for the
     * path. Only used if there are absolute patterns.
     */
    ignoredPath(relative, fullpath) {
        if (this.relative.length) {
            relative ||= '.';
            const relatives = `${relative}/`;
            for (const m of this.relative) {
                if (m.match(relative) || m.match(relatives))
                    return true;
            }
        }
        if (this.absolute.length) {
            const fullpaths = `${fullpath}/`;
            for (const m of this.absolute) {
                if (m.match(fullpath) || m.match(fullpaths))
                    return true;
            }
        }
        return false;
    }
    childrenIgnored(p) {
        if (this.relativeChildren.length) {
            const relative = `${p.relative() || '.'}/`;
            for (const m of this.relativeChildren) {
                if (m.match(relative))
                    return true;
            }
        }
        if (this.absoluteChildren.length) {
            const fullpath = `${p.fullpath()}/`;
            for (const m of this.absoluteChildren) {
                if (m.match(fullpath))
                    return true;
            }
        }
        return false;
    }
}
//# sourceMappingURL=ignore.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/processor.js
// synchronous utility for filtering entries and calculating subwalks
var _a;

/**
 * A cache of which patterns have been processed for a given Path, in
 * this walk step and the steps that led to it.
 *
 * A step only adds to it before it makes the caches for the next
 * steps, so a copy can look up the chain of caches before it, in
 * place of copying their entries. A pattern for a path that a cache
 * up the chain has already seen is added to that cache's set, so that
 * the other steps that share it see it too. Paths are keyed by their
 * full path, because path-scurry can make a new Path object for the
 * same path once its cache of children is full.
 *
 * A `**` that is the first portion of its pattern has the same glob
 * string as one that is not, but only the second one follows a
 * symbolic link. The cache does not store the first kind, and a lookup
 * is always for a pattern that comes after another portion.
 *
 * {@link Processor.processPatterns} only looks up a pattern that comes
 * after a string portion of one of the walk's patterns, so only those
 * patterns are stored. A walk of patterns like `**\/*.js` stores
 * nothing, and all of its steps use the same cache object.
 */
class HasWalkedCache {
    parent;
    store;
    // the glob strings of the patterns that can be looked up
    #lookups;
    /**
     * @param from All of the patterns that the walk starts with, or the
     * cache of the step that led to this one.
     */
    constructor(from) {
        if (from instanceof HasWalkedCache) {
            this.parent = from;
            this.#lookups = from.#lookups;
            return;
        }
        this.#lookups = new Set();
        for (const pattern of from) {
            let p = pattern;
            let rest;
            while (p && (rest = p.rest())) {
                if (p.isString())
                    this.#lookups.add(rest.globString());
                p = rest;
            }
        }
    }
    /**
     * True if {@link HasWalkedCache.storeWalked} stores the pattern.
     */
    stores(pattern) {
        return (this.#lookups.size !== 0 &&
            this.#lookups.has(pattern.globString()) &&
            !(pattern.isGlobstar() && !pattern.checkFollowGlobstar()));
    }
    copy() {
        return this.#lookups.size ? new HasWalkedCache(this) : this;
    }
    // the set for the path in this cache, or the closest one before it
    #find(fullpath) {
        const set = this.store?.get(fullpath);
        return set || !this.parent ? set : this.parent.#find(fullpath);
    }
    hasWalked(target, pattern) {
        return !!this.#find(target.fullpath())?.has(pattern.globString());
    }
    storeWalked(target, pattern) {
        if (!this.stores(pattern))
            return;
        const g = pattern.globString();
        const fullpath = target.fullpath();
        const cached = this.#find(fullpath);
        if (cached)
            cached.add(g);
        else
            (this.store ??= new Map()).set(fullpath, new Set([g]));
    }
}
/**
 * A record of which paths have been matched in a given walk step,
 * and whether they only are considered a match if they are a directory,
 * and whether their absolute or relative path should be returned.
 * `flags[i]` has the {@link MatchRecord.ABSOLUTE} and
 * {@link MatchRecord.IF_DIR} flags of `paths[i]`.
 */
class MatchRecord {
    static ABSOLUTE = 2;
    static IF_DIR = 1;
    paths = [];
    flags = [];
    // the position of each path, made when add() needs it
    #index;
    /**
     * Add a match that can be anywhere in the record already.
     */
    add(target, absolute, ifDir) {
        const { paths } = this;
        let i = paths.length - 1;
        if (i >= 0 && paths[i] !== target) {
            this.#index ??= new Map(paths.map((p, i) => [p, i]));
            i = this.#index.get(target) ?? -1;
        }
        if (i === -1)
            this.#index?.set(target, paths.length);
        this.#set(i, target, absolute, ifDir);
    }
    #set(i, target, absolute, ifDir) {
        const n = (absolute ? _a.ABSOLUTE : 0) |
            (ifDir ? _a.IF_DIR : 0);
        if (i === -1) {
            this.paths.push(target);
            this.flags.push(n);
        }
        else {
            this.flags[i] = n & this.flags[i];
        }
    }
}
_a = MatchRecord;
/**
 * A collection of patterns that must be processed in a subsequent step
 * for a given path. `patterns[i]` has the patterns for `targets[i]`.
 */
class SubWalks {
    targets = [];
    patterns = [];
    // the position of each target, made when add() needs it
    #index;
    /**
     * Add a pattern for a target that can be anywhere in the collection
     * already.
     */
    add(target, pattern) {
        const { targets } = this;
        let i = targets.length - 1;
        if (i >= 0 && targets[i] !== target) {
            this.#index ??= new Map(targets.map((t, i) => [t, i]));
            i = this.#index.get(target) ?? -1;
        }
        this.#set(i, target, pattern);
    }
    /**
     * Add a pattern for a target that {@link SubWalks.add} did not add,
     * and that is not in the collection unless it is the last one added
     * with this method. This is faster than {@link SubWalks.add}.
     */
    addEntry(target, pattern) {
        if (this.#index)
            return this.add(target, pattern);
        const i = this.targets.length - 1;
        this.#set(i >= 0 && this.targets[i] === target ? i : -1, target, pattern);
    }
    #set(i, target, pattern) {
        if (!target.canReaddir()) {
            return;
        }
        if (i >= 0) {
            const subs = this.patterns[i];
            const g = pattern.globString();
            // Two patterns with the same glob string do the same walk,
            // unless only one of them is a `**` that follows a symbolic link.
            const follow = pattern.checkFollowGlobstar();
            for (const p of subs) {
                if (p === pattern ||
                    (p.globString() === g && p.checkFollowGlobstar() === follow)) {
                    return;
                }
            }
            subs.push(pattern);
        }
        else {
            this.#index?.set(target, this.targets.length);
            this.targets.push(target);
            this.patterns.push([pattern]);
        }
    }
}
/**
 * The class that processes patterns for a given path.
 *
 * Handles child entry filtering, and determining whether a path's
 * directory contents must be read.
 */
class Processor {
    hasWalkedCache;
    matches = new MatchRecord();
    subwalks = new SubWalks();
    patterns;
    follow;
    dot;
    opts;
    constructor(opts, hasWalkedCache) {
        this.opts = opts;
        this.follow = !!opts.follow;
        this.dot = !!opts.dot;
        this.hasWalkedCache = hasWalkedCache;
    }
    processPatterns(target, patterns) {
        this.patterns = patterns;
        for (let pattern of patterns) {
            let t = target;
            this.hasWalkedCache.storeWalked(t, pattern);
            const root = pattern.root();
            const absolute = pattern.isAbsolute() && this.opts.absolute !== false;
            // start absolute patterns at root
            if (root) {
                t = t.resolve(root === '/' && this.opts.root !== undefined
                    ? this.opts.root
                    : root);
                const rest = pattern.rest();
                if (!rest) {
                    this.matches.add(t, true, false);
                    continue;
                }
                else {
                    pattern = rest;
                }
            }
            if (t.isENOENT())
                continue;
            let p;
            let rest;
            let changed = false;
            while (typeof (p = pattern.pattern()) === 'string' &&
                (rest = pattern.rest())) {
                const c = t.resolve(p);
                t = c;
                pattern = rest;
                changed = true;
            }
            p = pattern.pattern();
            rest = pattern.rest();
            if (changed) {
                if (this.hasWalkedCache.hasWalked(t, pattern))
                    continue;
                this.hasWalkedCache.storeWalked(t, pattern);
            }
            // now we have either a final string for a known entry,
            // more strings for an unknown entry,
            // or a pattern starting with magic, mounted on t.
            if (typeof p === 'string') {
                // must not be final entry, otherwise we would have
                // concatenated it earlier.
                const ifDir = p === '..' || p === '' || p === '.';
                this.matches.add(t.resolve(p), absolute, ifDir);
                continue;
            }
            else if (p === G) {
                // if no rest, match and subwalk pattern
                // if rest, process rest and subwalk pattern
                // If it's a symlink, then we didn't get here by way of a
                // globstar match, because a globstar does not walk a symlink
                // with the same pattern. So the globstar starts here, and it
                // follows this one symlink.
                if (!t.isSymbolicLink() ||
                    this.follow ||
                    pattern.checkFollowGlobstar()) {
                    this.subwalks.add(t, pattern);
                }
                const rp = rest?.pattern();
                const rrest = rest?.rest();
                if (!rest || ((rp === '' || rp === '.') && !rrest)) {
                    // only HAS to be a dir if it ends in **/ or **/.
                    // but ending in ** will match files as well.
                    this.matches.add(t, absolute, rp === '' || rp === '.');
                }
                else {
                    if (rp === '..') {
                        // this would mean you're matching **/.. at the fs root,
                        // and no thanks, I'm not gonna test that specific case.
                        // ubq: not measured: **/.. at the fs root
                        const tp = t.parent || t;
                        if (!rrest)
                            this.matches.add(tp, absolute, true);
                        else if (!this.hasWalkedCache.hasWalked(tp, rrest)) {
                            this.subwalks.add(tp, rrest);
                        }
                    }
                }
            }
            else if (typeof p === 'object') {
                this.subwalks.add(t, pattern);
            }
        }
        return this;
    }
    child() {
        return new Processor(this.opts, this.hasWalkedCache.copy());
    }
    // Test each entry of a directory against the subwalk patterns of
    // the directory. Only processPatterns() adds to the hasWalkedCache,
    // so the steps for the results get a copy of the one that this
    // Processor has.
    filterEntries(patterns, entries) {
        const results = new EntryResults(entries, this.dot, this.follow);
        const { matches, matched, subwalks } = results;
        const { targets } = subwalks;
        for (let i = 0; i < entries.length; i++) {
            const m = matches.length;
            for (const pattern of patterns) {
                const absolute = pattern.isAbsolute();
                const p = pattern.pattern();
                const rest = pattern.rest();
                if (p === G) {
                    results.testGlobstar(i, pattern, rest, absolute);
                }
                else if (typeof p === 'object') {
                    results.testMatcher(i, p, rest, absolute);
                }
                else {
                    results.testString(i, p, rest, absolute);
                }
            }
            while (matched.length < targets.length) {
                matched.push(matches.length > m);
            }
        }
        return results;
    }
}
/**
 * The matches and the subwalks that {@link Processor.filterEntries}
 * found in the entries of a directory.
 *
 * The test methods test entry `i`. They make the Path object of the
 * entry only if a later step must walk it.
 */
class EntryResults {
    entries;
    /**
     * The numbers of the entries that match, in ascending order.
     */
    matches = [];
    /**
     * `absolute[k]` is true if the result for `matches[k]` is an
     * absolute path.
     */
    absolute = [];
    subwalks = new SubWalks();
    /**
     * `matched[k]` is true if `subwalks.targets[k]` is an entry that is
     * also one of the matches.
     */
    matched = [];
    dot;
    follow;
    constructor(entries, dot, follow) {
        this.entries = entries;
        this.dot = dot;
        this.follow = follow;
    }
    // Add entry i, which is not in the matches unless it is the last one.
    // The result is absolute only if all of its matches are absolute.
    #match(i, absolute) {
        const k = this.matches.length - 1;
        if (k >= 0 && this.matches[k] === i) {
            if (!absolute)
                this.absolute[k] = false;
        }
        else {
            this.matches.push(i);
            this.absolute.push(absolute);
        }
    }
    testGlobstar(i, pattern, rest, absolute) {
        const e = this.entries;
        if (this.dot || !e.name(i).startsWith('.')) {
            if (!pattern.hasMore()) {
                this.#match(i, absolute);
            }
            if (e.canReaddir(i)) {
                // If we're in follow mode or it's not a symlink, just keep
                // testing the same pattern. A globstar follows at most ONE
                // symlink, so the walk of a symlink does not get the globstar.
                // If there's more after the globstar, then this symlink
                // consumes the globstar, and the walk gets the rest. If not,
                // then there is nothing to walk.
                if (this.follow || !e.isSymbolicLink(i)) {
                    this.subwalks.addEntry(e.path(i), pattern);
                }
                else if (rest && pattern.checkFollowGlobstar()) {
                    this.subwalks.addEntry(e.path(i), rest);
                }
            }
        }
        // if the NEXT thing matches this entry, then also add
        // the rest.
        if (rest) {
            const rp = rest.pattern();
            if (typeof rp === 'string' &&
                // dots and empty were handled already
                rp !== '..' &&
                rp !== '' &&
                rp !== '.') {
                this.testString(i, rp, rest.rest(), absolute);
            }
            else if (rp === '..') {
                this.subwalks.add(e.dir, rest);
            }
            else if (typeof rp === 'object') {
                this.testMatcher(i, rp, rest.rest(), absolute);
            }
        }
    }
    testMatcher(i, p, rest, absolute) {
        const e = this.entries;
        // an entry name is one path portion, with no `/`
        if (!p.testUnchecked(e.name(i)))
            return;
        if (!rest) {
            this.#match(i, absolute);
        }
        else if (e.canReaddir(i)) {
            this.subwalks.addEntry(e.path(i), rest);
        }
    }
    testString(i, p, rest, absolute) {
        const e = this.entries;
        // Most entries do not have the name. Two names that start with
        // different ASCII characters, in any case, are not the same, and
        // unicode normalization does not change that. This test is much
        // faster than isNamed().
        const a = p.charCodeAt(0);
        const b = e.name(i).charCodeAt(0);
        if (a < 128 && b < 128 && (a | 32) !== (b | 32))
            return;
        if (!e.isNamed(i, p))
            return;
        if (!rest) {
            this.#match(i, absolute);
        }
        else if (e.canReaddir(i)) {
            this.subwalks.addEntry(e.path(i), rest);
        }
    }
}
//# sourceMappingURL=processor.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/walker.js




const { ABSOLUTE, IF_DIR } = MatchRecord;
const makeIgnore = (ignore, opts, cwd) => typeof ignore === 'string'
    ? new Ignore([ignore], opts, cwd)
    : Array.isArray(ignore)
        ? new Ignore(ignore, opts, cwd)
        : ignore;
// True if a walk of the patterns does not have to keep the paths that
// it has seen, because it adds each Path no more than one time.
//
// In such a walk, each step only reads the directory that it starts
// at, so each directory is read one time. That is true when each
// portion is `**` or has magic. A string portion can start a step at a
// directory that another step also reads. But the patterns can all
// start with the same string portions, because then the first step
// takes all of them to the same directory.
//
// All matches are then entries of a directory that was read, except
// that a pattern that ends in `**` also matches the directory that a
// step starts at. The walk does not add that match if the directory
// was a match when its parent was read.
const matchEachPathOnce = (patterns) => {
    let prefix;
    for (const pattern of patterns) {
        let p = pattern;
        let pre = '';
        for (; p?.isString(); p = p.rest())
            pre += `${p.globString()}\n`;
        if (!p || (prefix !== undefined && pre !== prefix))
            return false;
        prefix = pre;
        for (; p; p = p.rest()) {
            if (p.isString())
                return false;
        }
    }
    return true;
};
const DONE = {
    value: undefined,
    done: true,
};
/**
 * Walks the file system for the matches of a set of patterns.
 *
 * Use each object for one call to one of {@link GlobWalker.walk},
 * {@link GlobWalker.walkSync}, {@link GlobWalker.iterate}, or
 * {@link GlobWalker.iterateSync}.
 */
class GlobWalker {
    path;
    patterns;
    opts;
    /**
     * The paths that are in the results, if the patterns can match the
     * same path more than one time. It stays empty if they can not.
     */
    seen = new Set();
    // each Path is only added once, so the results do not need to be
    // deduped
    matches = [];
    // false if the patterns can not match the same path two times
    #dedupe;
    // true if the walk can make the result for a directory entry from
    // its name and type, with no Path object
    #strings;
    #ignore;
    // The ignore object, if the walk can test a directory entry with
    // Ignore#ignoredPath(), with no Path object.
    #ignoreStrings;
    #sep;
    signal;
    maxDepth;
    includeChildMatches;
    // the directory of the last relative match, and the string to put
    // before the name of an entry in it, if that gives its relative path
    #relParent;
    #relPrefix;
    // the directory of the last absolute match of a directory entry, and
    // the string to put before the name of an entry in it
    #absParent;
    #absPrefix = '';
    // an iterator gives matches[#taken] next
    #taken = 0;
    // The walk steps that have not started. Step i is #targets[i],
    // #patterns[i], and #processors[i]. #matched[i] is true if the walk
    // does not dedupe, and the target was a match when its parent was
    // read.
    #targets = [];
    #patterns = [];
    #processors = [];
    #matched = [];
    // #reads[i] is true if step i only reads its target, see
    // #onlyReads(). Then #processors[i] is the Processor of the step
    // that found the target.
    #reads = [];
    // the async walk does not start a step while it holds this many
    // matches that the iterator has not given yet
    #limit = Infinity;
    // count of async readdir and match calls in flight
    #pending = 0;
    #pumping = false;
    #ended = false;
    #failure;
    #onEnd;
    // next() calls that wait for a match
    #waiting = [];
    constructor(patterns, path, opts) {
        this.patterns = patterns;
        this.path = path;
        this.opts = opts;
        this.#sep = !opts.posix && opts.platform === 'win32' ? '\\' : '/';
        this.includeChildMatches = opts.includeChildMatches !== false;
        if (opts.ignore || !this.includeChildMatches) {
            this.#ignore = makeIgnore(opts.ignore ?? [], opts, path);
            if (!this.includeChildMatches &&
                typeof this.#ignore.add !== 'function') {
                const m = 'cannot ignore child matches, ignore lacks add() method.';
                throw new Error(m);
            }
        }
        // ignore, always set with maxDepth, but it's optional on the
        // GlobOptions type
        this.maxDepth = opts.maxDepth ?? Infinity;
        this.signal = opts.signal;
        this.#dedupe = !!opts.realpath || !matchEachPathOnce(patterns);
        // The walk makes the strings for ignoredPath() in the same way as
        // the results. With the posix option, those are only the same as
        // Path#relative() and Path#fullpath() if the separator is `/`.
        // A walk that does not include child matches adds ignore patterns
        // from Path objects.
        if (this.includeChildMatches &&
            this.#ignore instanceof Ignore &&
            this.#ignore !== opts.ignore &&
            (!opts.posix || path.sep === '/')) {
            this.#ignoreStrings = this.#ignore;
        }
        this.#strings = !(this.#dedupe ||
            (this.#ignore && !this.#ignoreStrings) ||
            opts.withFileTypes ||
            opts.stat);
    }
    #ignored(path) {
        return this.seen.has(path) || this.#isIgnored(path);
    }
    // Ignore#ignoredPath() gets the relative path that the walk makes
    // from the directory prefix, which is faster than Path#relative().
    #isIgnored(path) {
        const ignore = this.#ignoreStrings;
        return ignore
            ? ignore.ignoredPath(ignore.relative.length ? this.#relative(path) : '', ignore.absolute.length ? path.fullpath() : '')
            : !!this.#ignore?.ignored?.(path);
    }
    #childrenIgnored(path) {
        return !!this.#ignore?.childrenIgnored?.(path);
    }
    // do the requisite realpath/stat checking, and return the path
    // to add or undefined to filter it out.
    async matchCheck(inPath, ifDir) {
        if (ifDir && this.opts.nodir)
            return undefined;
        let rpc;
        let e;
        if (this.opts.realpath) {
            rpc = inPath.realpathCached() || (await inPath.realpath());
            if (!rpc)
                return undefined;
            e = rpc;
        }
        else {
            e = inPath;
        }
        const needStat = e.isUnknown() || this.opts.stat;
        const s = needStat ? await e.lstat() : e;
        if (this.opts.follow && this.opts.nodir && s?.isSymbolicLink()) {
            const target = await s.realpath();
            // ubq: not measured: target can be known already, by walk order
            if (target && (target.isUnknown() || this.opts.stat)) {
                await target.lstat();
            }
        }
        return this.matchCheckTest(s, ifDir);
    }
    matchCheckTest(e, ifDir) {
        return e &&
            (this.maxDepth === Infinity || e.depth() <= this.maxDepth) &&
            (!ifDir || e.canReaddir()) &&
            (!this.opts.nodir || !e.isDirectory()) &&
            (!this.opts.nodir ||
                !this.opts.follow ||
                !e.isSymbolicLink() ||
                !e.realpathCached()?.isDirectory()) &&
            !this.#isIgnored(e)
            ? e
            : undefined;
    }
    matchCheckSync(inPath, ifDir) {
        if (ifDir && this.opts.nodir)
            return undefined;
        let rpc;
        let e;
        if (this.opts.realpath) {
            rpc = inPath.realpathCached() || inPath.realpathSync();
            if (!rpc)
                return undefined;
            e = rpc;
        }
        else {
            e = inPath;
        }
        const needStat = e.isUnknown() || this.opts.stat;
        const s = needStat ? e.lstatSync() : e;
        if (this.opts.follow && this.opts.nodir && s?.isSymbolicLink()) {
            const target = s.realpathSync();
            if (target && (target?.isUnknown() || this.opts.stat)) {
                target.lstatSync();
            }
        }
        return this.matchCheckTest(s, ifDir);
    }
    matchFinish(e, absolute) {
        if (this.#isIgnored(e))
            return;
        this.#matchEmit(e, absolute);
    }
    // add a match that is known to not be ignored, if it is not seen yet
    #matchEmit(e, absolute) {
        if (this.#dedupe) {
            const { seen } = this;
            const size = seen.size;
            seen.add(e);
            if (seen.size === size)
                return;
        }
        // we know we have an ignore if this is false, but TS doesn't
        if (!this.includeChildMatches && this.#ignore?.add) {
            // The path is a literal string, not a pattern.
            const { windowsPathsNoEscape, allowWindowsEscape } = this.opts;
            const ign = rr(e.relativePosix(), {
                windowsPathsNoEscape: !!windowsPathsNoEscape || allowWindowsEscape === false,
                magicalBraces: true,
            });
            this.#ignore.add(`${ign}/**`);
        }
        const abs = this.opts.absolute === undefined ? absolute : this.opts.absolute;
        const mark = this.opts.mark && e.isDirectory() ? this.#sep : '';
        // ok, we have what we need!
        const matches = this.matches;
        if (this.opts.withFileTypes) {
            matches.push(e);
        }
        else if (abs) {
            const abs = this.opts.posix ? e.fullpathPosix() : e.fullpath();
            matches.push(abs + mark);
        }
        else {
            const rel = this.#relative(e);
            const pre = this.opts.dotRelative && !rel.startsWith(`..${this.#sep}`)
                ? `.${this.#sep}`
                : '';
            matches.push(!rel ? `.${mark}` : pre + rel + mark);
        }
    }
    // The same string as e.relative(), or e.relativePosix() with the
    // posix option. Matches come in groups from the same directory, so
    // this keeps the relative path of the last directory.
    #relative(e) {
        const p = e.parent;
        const pre = p && this.#relativePrefix(p);
        return pre !== undefined
            ? pre + e.name
            : this.opts.posix
                ? e.relativePosix()
                : e.relative();
    }
    // The string to put before the name of an entry of p, to make the
    // relative path of the entry. This is undefined if that does not
    // give the relative path.
    #relativePrefix(p) {
        if (p !== this.#relParent) {
            const posix = this.opts.posix;
            const pv = posix ? p.relativePosix() : p.relative();
            this.#relParent = p;
            // path-scurry sets the relative path of the cwd and of each
            // directory above it, so those are not made from their parent.
            // Their parent is a root, or has a relative path of `..` parts.
            this.#relPrefix =
                !p.parent || pv.endsWith('..')
                    ? undefined
                    : pv
                        ? pv + (posix ? '/' : p.sep)
                        : '';
        }
        return this.#relPrefix;
    }
    // Add the match of entry i, if the result is a string that the walk
    // can make with no Path object for the entry. Return false if the
    // match needs the Path object.
    #matchEntry(entries, i, absolute) {
        const { opts } = this;
        if (!this.#strings ||
            entries.cached(i) ||
            entries.isUnknown(i) ||
            (opts.follow && opts.nodir && entries.isSymbolicLink(i))) {
            return false;
        }
        const isDir = entries.isDirectory(i);
        if (isDir && opts.nodir)
            return true;
        const mark = isDir && opts.mark ? this.#sep : '';
        const { dir } = entries;
        const ignore = this.#ignoreStrings;
        const abs = opts.absolute ?? absolute;
        let full = '';
        if (abs || ignore?.absolute.length) {
            if (dir !== this.#absParent) {
                this.#absParent = dir;
                this.#absPrefix = opts.posix
                    ? dir.fullpathPosix() + (dir.parent ? '/' : '')
                    : dir.fullpath() + (dir.parent ? dir.sep : '');
            }
            full = this.#absPrefix + entries.name(i);
        }
        let rel = '';
        if (!abs || ignore?.relative.length) {
            const pre = this.#relativePrefix(dir);
            if (pre === undefined)
                return false;
            rel = pre + entries.name(i);
        }
        if (ignore?.ignoredPath(rel, full))
            return true;
        if (abs) {
            this.matches.push((full + mark));
            return true;
        }
        const dot = opts.dotRelative && !rel.startsWith(`..${this.#sep}`)
            ? `.${this.#sep}`
            : '';
        this.matches.push((dot + rel + mark));
        return true;
    }
    async match(e, absolute, ifDir) {
        const p = await this.matchCheck(e, ifDir);
        if (p)
            this.matchFinish(p, absolute);
    }
    matchSync(e, absolute, ifDir) {
        const p = this.matchCheckSync(e, ifDir);
        if (p)
            this.#matchEmit(p, absolute);
    }
    #push(target, patterns, processor, matched, reads) {
        this.#targets.push(target);
        this.#patterns.push(patterns);
        this.#processors.push(processor);
        this.#matched.push(matched);
        this.#reads.push(reads);
    }
    // add the matches that the processor found, other than `skip`
    #matchAll(processor, sync, skip) {
        const { paths, flags } = processor.matches;
        for (let i = 0; i < paths.length; i++) {
            const m = paths[i];
            if (m === skip)
                continue;
            const n = flags[i];
            this.#matchOne(m, !!(n & ABSOLUTE), !!(n & IF_DIR), sync);
        }
    }
    #matchOne(m, absolute, ifDir, sync) {
        const { realpath, stat, follow, nodir } = this.opts;
        if (sync ||
            !(realpath ||
                stat ||
                m.isUnknown() ||
                (follow && nodir && m.isSymbolicLink()))) {
            // matchSync makes no async file system call. It tests that the
            // path it adds is not ignored, which is m without realpath.
            if (realpath && this.#ignored(m))
                return;
            this.matchSync(m, absolute, ifDir);
        }
        else {
            if (this.#ignored(m))
                return;
            this.#pending++;
            this.match(m, absolute, ifDir).then(this.#onMatch, this.#fail);
        }
    }
    // filter the entries of a directory, and add the steps to walk them
    #entries(entries, patterns, processor, sync) {
        const proc = processor.filterEntries(patterns, entries);
        const { matches, absolute, matched } = proc;
        for (let k = 0; k < matches.length; k++) {
            const i = matches[k];
            const abs = absolute[k];
            if (!this.#matchEntry(entries, i, abs)) {
                this.#matchOne(entries.path(i), abs, false, sync);
            }
        }
        const { targets, patterns: subs } = proc.subwalks;
        // Without dedupe, the step for a target that is a match does not
        // add it again.
        const track = !this.#dedupe;
        for (let i = 0; i < targets.length; i++) {
            const t = targets[i];
            // a match can find out that the target is not a directory
            if (t.canReaddir()) {
                const p = subs[i];
                const m = track && matched[i];
                const reads = this.#onlyReads(t, p, m, processor);
                this.#push(t, p, reads ? processor : processor.child(), m, reads);
            }
        }
    }
    // True if the step for a target with these patterns does nothing
    // but read the target, and test its entries against the same
    // patterns. Such a step needs no Processor of its own. That is the
    // case if each pattern starts with a portion that has magic, or
    // with a `**` that adds no match at the target, and the
    // HasWalkedCache does not store it.
    #onlyReads(t, patterns, matched, processor) {
        if (t.isSymbolicLink() && !this.opts.follow)
            return false;
        const cache = processor.hasWalkedCache;
        for (const p of patterns) {
            if (cache.stores(p))
                return false;
            if (p.isMatcher())
                continue;
            if (!p.isGlobstar())
                return false;
            const rest = p.rest();
            if (!rest) {
                // the step adds the target, unless it is a match already
                if (!matched)
                    return false;
                continue;
            }
            const rp = rest.pattern();
            if (rp === '' || rp === '.' || rp === '..')
                return false;
        }
        return true;
    }
    // Run the next step, up to the point where it reads directories.
    // Return false when there are no more steps.
    #step(sync) {
        const target = this.#targets.pop();
        if (!target)
            return false;
        const patterns = this.#patterns.pop();
        const processor = this.#processors.pop();
        const matched = this.#matched.pop();
        const reads = this.#reads.pop();
        if (this.#childrenIgnored(target))
            return true;
        if (reads) {
            this.#read(target, patterns, processor, sync);
            return true;
        }
        processor.processPatterns(target, patterns);
        this.#matchAll(processor, sync, matched ? target : undefined);
        const { targets, patterns: subs } = processor.subwalks;
        for (let i = 0; i < targets.length; i++) {
            this.#read(targets[i], subs[i], processor, sync);
        }
        return true;
    }
    // read a directory, and filter its entries
    #read(t, patterns, processor, sync) {
        if (!this.#shouldRead(t))
            return;
        if (sync) {
            this.#entries(t.readdirLazySync(), patterns, processor, true);
        }
        else {
            this.#pending++;
            t.readdirLazyCB(entries => this.#onReaddir(entries, patterns, processor), true);
        }
    }
    // true if the walk must read the directory
    #shouldRead(t) {
        return (t.canReaddir() &&
            (this.maxDepth === Infinity || t.depth() < this.maxDepth));
    }
    #start() {
        this.#push(this.path, this.patterns, new Processor(this.opts, new HasWalkedCache(this.patterns)), false, false);
    }
    // run one step, return false when there are no more steps
    #stepSync() {
        if (this.signal?.aborted)
            throw this.signal.reason;
        return this.#step(true);
    }
    #startSync() {
        if (this.path.isUnknown()) {
            this.path.lstatSync();
        }
        this.#start();
    }
    #startAsync() {
        if (this.signal?.aborted)
            return this.#fail(this.signal.reason);
        if (this.path.isUnknown()) {
            this.#pending++;
            void this.path.lstat().then(() => {
                this.#pending--;
                this.#start();
                this.#pump();
            });
        }
        else {
            this.#start();
            this.#pump();
        }
    }
    #take() {
        const value = this.matches[this.#taken++];
        if (this.#taken === this.matches.length) {
            this.matches = [];
            this.#taken = 0;
        }
        else if (this.#taken >= index_min_P &&
            this.#taken * 2 >= this.matches.length) {
            this.matches = this.matches.slice(this.#taken);
            this.#taken = 0;
        }
        return { value, done: false };
    }
    #end() {
        this.#ended = true;
        this.#targets = [];
        this.#patterns = [];
        this.#processors = [];
        this.#matched = [];
        this.#reads = [];
        this.#onEnd?.();
        for (const w of this.#waiting.splice(0)) {
            if (this.#failure) {
                w.reject(this.#failure.er);
                this.#failure = undefined;
            }
            else {
                w.resolve(DONE);
            }
        }
    }
    #fail = (er) => {
        if (this.#ended)
            return;
        this.#failure = { er };
        this.matches = [];
        this.#taken = 0;
        this.#end();
    };
    #onMatch = () => {
        this.#pending--;
        this.#pump();
    };
    #onReaddir(entries, patterns, processor) {
        this.#pending--;
        if (this.#ended)
            return;
        try {
            this.#entries(entries, patterns, processor, false);
        }
        catch (er) {
            return this.#fail(er);
        }
        this.#pump();
    }
    // Give matches to the next() calls that wait for them, and run steps
    // until the buffer is full. A cached readdirCB() calls back before it
    // returns, and that call to #pump() does nothing, because this loop
    // is still in progress.
    #pump() {
        if (this.#pumping || this.#ended)
            return;
        this.#pumping = true;
        try {
            while (!this.#ended) {
                if (this.signal?.aborted) {
                    this.#fail(this.signal.reason);
                    break;
                }
                while (this.#waiting.length && this.#taken < this.matches.length) {
                    this.#waiting.shift()?.resolve(this.#take());
                }
                if (this.matches.length - this.#taken >= this.#limit)
                    break;
                if (!this.#step(false))
                    break;
            }
        }
        catch (er) {
            this.#fail(er);
        }
        this.#pumping = false;
        if (!this.#ended && this.#pending === 0 && !this.#targets.length) {
            this.#end();
        }
    }
    /**
     * Walk the patterns, and return a Promise for all of the matches.
     */
    walk() {
        return new Promise((res, rej) => {
            this.#onEnd = () => this.#failure ? rej(this.#failure.er) : res(this.matches);
            this.#startAsync();
        });
    }
    /**
     * Synchronous {@link GlobWalker.walk}
     */
    walkSync() {
        if (this.signal?.aborted)
            throw this.signal.reason;
        this.#startSync();
        while (this.#stepSync())
            ;
        return this.matches;
    }
    /**
     * Walk the patterns, and give each match when it is found.
     *
     * The walk starts on the first call to `next()`. It reads directories
     * ahead of the consumer, and waits when it holds `ITERATE_BUFFER`
     * (from path-scurry) matches that the consumer has not taken yet.
     *
     * After the signal aborts, `next()` rejects with the reason.
     */
    iterate() {
        this.#limit = index_min_P;
        let started = false;
        return {
            next: () => {
                if (!started) {
                    started = true;
                    this.#startAsync();
                }
                if (this.signal?.aborted) {
                    this.#fail(this.signal.reason);
                    this.matches = [];
                    this.#taken = 0;
                    this.#failure = undefined;
                    return Promise.reject(this.signal.reason);
                }
                if (this.#taken < this.matches.length) {
                    const result = this.#take();
                    this.#pump();
                    return Promise.resolve(result);
                }
                if (this.#failure) {
                    const { er } = this.#failure;
                    this.#failure = undefined;
                    return Promise.reject(er);
                }
                if (this.#ended)
                    return Promise.resolve(DONE);
                return new Promise((resolve, reject) => {
                    this.#waiting.push({ resolve, reject });
                    this.#pump();
                });
            },
            return: () => {
                this.matches = [];
                this.#taken = 0;
                this.#end();
                return Promise.resolve(DONE);
            },
            [Symbol.asyncIterator]() {
                return this;
            },
        };
    }
    /**
     * Synchronous {@link GlobWalker.iterate}
     *
     * The walk starts on the first call to `next()`, and reads the file
     * system only when it has no more matches to give.
     *
     * After the signal aborts, `next()` throws the reason.
     */
    iterateSync() {
        let started = false;
        return {
            next: () => {
                if (this.signal?.aborted)
                    throw this.signal.reason;
                if (!started) {
                    started = true;
                    this.#startSync();
                }
                while (this.#taken === this.matches.length) {
                    this.matches = [];
                    this.#taken = 0;
                    if (!this.#stepSync())
                        return DONE;
                }
                return {
                    value: this.matches[this.#taken++],
                    done: false,
                };
            },
            [Symbol.iterator]() {
                return this;
            },
        };
    }
}
//# sourceMappingURL=walker.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/glob.js





// if no process global, just call it linux.
// so we default to case-sensitive, / separators
const glob_defaultPlatform = typeof process === 'object' &&
    process &&
    typeof process.platform === 'string'
    ? process.platform
    : 'linux';
/**
 * An object that can perform glob pattern traversals.
 */
class Glob {
    absolute;
    cwd;
    root;
    dot;
    dotRelative;
    follow;
    ignore;
    magicalBraces;
    mark;
    matchBase;
    maxDepth;
    nobrace;
    nocase;
    nodir;
    noext;
    noglobstar;
    pattern;
    platform;
    realpath;
    scurry;
    stat;
    signal;
    windowsPathsNoEscape;
    withFileTypes;
    includeChildMatches;
    /**
     * The options provided to the constructor.
     */
    opts;
    /**
     * An array of parsed immutable {@link Pattern} objects.
     */
    patterns;
    /**
     * All options are stored as properties on the `Glob` object.
     *
     * See {@link GlobOptions} for full options descriptions.
     *
     * Note that a previous `Glob` object can be passed as the
     * `GlobOptions` to another `Glob` instantiation to re-use settings
     * and caches with a new pattern.
     *
     * Traversal functions can be called multiple times to run the walk
     * again.
     */
    constructor(pattern, opts) {
        // ubq: not measured: the types require opts
        if (!opts)
            throw new TypeError('glob options required');
        this.withFileTypes = !!opts.withFileTypes;
        this.signal = opts.signal;
        this.follow = !!opts.follow;
        this.dot = !!opts.dot;
        this.dotRelative = !!opts.dotRelative;
        this.nodir = !!opts.nodir;
        this.mark = !!opts.mark;
        if (!opts.cwd) {
            this.cwd = '';
        }
        else if (opts.cwd instanceof URL || opts.cwd.startsWith('file://')) {
            opts.cwd = (0,external_node_url_namespaceObject.fileURLToPath)(opts.cwd);
        }
        this.cwd = opts.cwd || '';
        this.root = opts.root;
        this.magicalBraces = !!opts.magicalBraces;
        this.nobrace = !!opts.nobrace;
        this.noext = !!opts.noext;
        this.realpath = !!opts.realpath;
        this.absolute = opts.absolute;
        this.includeChildMatches = opts.includeChildMatches !== false;
        this.noglobstar = !!opts.noglobstar;
        this.matchBase = !!opts.matchBase;
        this.maxDepth =
            typeof opts.maxDepth === 'number' ? opts.maxDepth : Infinity;
        this.stat = !!opts.stat;
        this.ignore = opts.ignore;
        if (this.withFileTypes && this.absolute !== undefined) {
            throw new Error('cannot set absolute and withFileTypes:true');
        }
        let p = typeof pattern === 'string' ? [pattern] : pattern;
        this.windowsPathsNoEscape =
            !!opts.windowsPathsNoEscape ||
                opts.allowWindowsEscape ===
                    false;
        if (this.windowsPathsNoEscape) {
            p = p.map(p => p.replace(/\\/g, '/'));
        }
        if (this.matchBase) {
            if (opts.noglobstar) {
                throw new TypeError('base matching requires globstar');
            }
            p = p.map(p => (p.includes('/') ? p : `./**/${p}`));
        }
        this.pattern = p;
        this.platform = opts.platform || glob_defaultPlatform;
        this.opts = { ...opts, platform: this.platform };
        if (opts.scurry) {
            this.scurry = opts.scurry;
            if (opts.nocase !== undefined &&
                opts.nocase !== opts.scurry.nocase) {
                throw new Error('nocase option contradicts provided scurry option');
            }
        }
        else {
            const Scurry = opts.platform === 'win32'
                ? index_min_B
                : opts.platform === 'darwin'
                    ? index_min_H
                    : opts.platform
                        ? index_min_V
                        : index_min_W;
            this.scurry = new Scurry(this.cwd, {
                nocase: opts.nocase,
                fs: opts.fs,
            });
        }
        this.nocase = this.scurry.nocase;
        // If you do nocase:true on a case-sensitive file system, then
        // we need to use regexps instead of strings for non-magic
        // path portions, because statting `aBc` won't return results
        // for the file `AbC` for example.
        const nocaseMagicOnly = this.platform === 'darwin' || this.platform === 'win32';
        const mmo = {
            braceExpandMax: 10_000,
            ...opts,
            dot: this.dot,
            matchBase: this.matchBase,
            nobrace: this.nobrace,
            // default nocase based on platform
            nocase: this.nocase,
            nocaseMagicOnly,
            nocomment: true,
            noext: this.noext,
            nonegate: true,
            optimizationLevel: 2,
            platform: this.platform,
            windowsPathsNoEscape: this.windowsPathsNoEscape,
        };
        const mms = this.pattern.map(p => new $(p, mmo));
        const [matchSet, globParts] = mms.reduce((set, m) => {
            set[0].push(...m.set);
            set[1].push(...m.globParts);
            return set;
        }, [[], []]);
        this.patterns = matchSet.map((set, i) => {
            const g = globParts[i];
            // ubq: not measured: minimatch gives a globParts row for each set row
            if (!g)
                throw new Error('invalid pattern object');
            return new Pattern(set, g, 0, this.platform);
        });
    }
    async walk() {
        // Walkers always return array of Path objects, so we just have to
        // coerce them into the right shape.  It will have already called
        // realpath() if the option was set to do so, so we know that's cached.
        // start out knowing the cwd, at least
        return await new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).walk();
    }
    walkSync() {
        return new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).walkSync();
    }
    iterateSync() {
        return new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).iterateSync();
    }
    [Symbol.iterator]() {
        return this.iterateSync();
    }
    iterate() {
        return new GlobWalker(this.patterns, this.scurry.cwd, {
            ...this.opts,
            maxDepth: this.maxDepth !== Infinity
                ? this.maxDepth + this.scurry.cwd.depth()
                : Infinity,
            platform: this.platform,
            nocase: this.nocase,
            includeChildMatches: this.includeChildMatches,
        }).iterate();
    }
    [Symbol.asyncIterator]() {
        return this.iterate();
    }
}
//# sourceMappingURL=glob.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/has-magic.js

/**
 * Return true if the patterns provided contain any magic glob characters,
 * given the options provided.
 *
 * Brace expansion is not considered "magic" unless the `magicalBraces` option
 * is set, as brace expansion just turns one string into an array of strings.
 * So a pattern like `'x{a,b}y'` would return `false`, because `'xay'` and
 * `'xby'` both do not contain any magic glob characters, and it's treated the
 * same as if you had called it on `['xay', 'xby']`. When `magicalBraces:true`
 * is in the options, brace expansion _is_ treated as a pattern having magic.
 */
const hasMagic = (pattern, options = {}) => {
    for (const p of Array.isArray(pattern) ? pattern : [pattern]) {
        if (new $(p, options).hasMagic())
            return true;
    }
    return false;
};
//# sourceMappingURL=has-magic.js.map
;// CONCATENATED MODULE: ./node_modules/glob/dist/esm/index.js







function globSync(pattern, options = {}) {
    return new Glob(pattern, options).walkSync();
}
async function glob_(pattern, options = {}) {
    return new Glob(pattern, options).walk();
}
function globIterateSync(pattern, options = {}) {
    return new Glob(pattern, options).iterateSync();
}
function globIterate(pattern, options = {}) {
    return new Glob(pattern, options).iterate();
}
// aliases: glob.sync.iterate() glob.iterate.sync() glob.sync() etc
const iterateSync = globIterateSync;
const iterate = Object.assign(globIterate, {
    sync: globIterateSync,
});
const sync = Object.assign(globSync, {
    iterate: globIterateSync,
});
const glob = Object.assign(glob_, {
    glob: glob_,
    globSync,
    sync,
    globIterate,
    iterate,
    globIterateSync,
    iterateSync,
    Glob: Glob,
    hasMagic: hasMagic,
    escape: rr,
    unescape: P,
});
glob.glob = glob;
//# sourceMappingURL=index.js.map
;// CONCATENATED MODULE: ./src/workspace/disk-error.ts

/** "permission denied", from Node's "EACCES: permission denied, open '/some/path'". */
const reasonFor = (error) => (0,input_error/* messageOf */.bD)(error).replace(/^E[A-Z]+: ([^,]*),.*$/s, '$1');

// EXTERNAL MODULE: ./src/workspace/git.ts
var git = __nccwpck_require__(3133);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __nccwpck_require__(7917);
var ignore_default = /*#__PURE__*/__nccwpck_require__.n(ignore);
;// CONCATENATED MODULE: ./src/workspace/ignore-rules.ts





/**
 * Git's ignore rules, without git. Paths are relative to the project's root, and a folder's ends with a
 * slash. The root itself is never ignored: whoever runs us there means it to be read.
 */
function ignoreRules({ root, repository, prefix }) {
    const top = repository ?? root;
    const inForce = new Map();
    const rulesAt = (folder) => cached(inForce, folder, () => {
        const text = (folder ? '' : `${textOf((0,external_node_path_namespaceObject.join)(top, '.git/info/exclude'))}\n`) +
            textOf((0,external_node_path_namespaceObject.join)(top, folder, '.gitignore'));
        const rules = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(text);
        const ignoresRoot = prefix.length > folder.length + 1 && rules.ignores(below(folder, prefix));
        const own = text.trim() && !ignoresRoot ? [{ folder, rules }] : [];
        return folder ? [...own, ...rulesAt((0,file_set/* foldersAbove */.Zv)(folder)[0] ?? '')] : own;
    });
    return (path) => {
        const full = prefix + path;
        // The nearest file that has something to say decides.
        for (const { folder, rules } of rulesAt(full.slice(0, Math.max(full.lastIndexOf('/', full.length - 2), 0)))) {
            const { ignored, unignored } = rules.test(below(folder, full));
            if (ignored || unignored)
                return ignored;
        }
        return false;
    };
}
const below = (folder, path) => (folder ? path.slice(folder.length + 1) : path);
function textOf(file) {
    try {
        return (0,external_node_fs_namespaceObject.readFileSync)(file, 'utf8').replace(/^\uFEFF/, '');
    }
    catch {
        return '';
    }
}

;// CONCATENATED MODULE: ./src/workspace/git-index.ts





/** The PHP files and manifests under `root` that git tracks. */
async function trackedFiles(root, repository) {
    try {
        const listing = await (0,git/* git */.$Y)(root, ['ls-files', '-z', '-t', '--', '*.php', '*composer.json']);
        const entries = listing.toString().split('\0').filter(Boolean);
        return entries.map((entry) => ({ path: entry.slice(2), isAbsent: entry.startsWith('S') }));
    }
    catch (error) {
        if (!isSparse(repository))
            return [];
        // Without the list, all that was left out would look deleted.
        const [reason = ''] = (0,input_error/* messageOf */.bD)(error).split('\n');
        throw new input_error/* InputError */.dz(`The checkout at ${repository} is sparse, and git cannot list what it lacks. Make "git ls-files" work there, or use a full checkout. The cause: ${reason}`);
    }
}
function isSparse(repository) {
    const dotGit = (0,external_node_path_namespaceObject.join)(repository, '.git');
    // In a worktree or a submodule, `.git` is a file that names the real folder.
    const named = /^gitdir: (.*\S)/.exec(textOf(dotGit))?.[1];
    return (0,external_node_fs_namespaceObject.existsSync)((0,external_node_path_namespaceObject.join)(named ? (0,external_node_path_namespaceObject.resolve)(repository, named) : dotGit, 'info/sparse-checkout'));
}

;// CONCATENATED MODULE: ./src/workspace/working-tree.ts








// Far past the limit for reading PHP. Up to here a file is still searched for markers.
const working_tree_MOST_BYTES = 256 * 1024 * 1024;
/** The project's files on disk. */
async function workingTree(location) {
    const { root, repository, prefix } = location;
    const isIgnored = ignoreRules(location);
    const { paths, hasSkipped } = walk(root, isIgnored);
    // Git ignores nothing that it tracks, and a sparse checkout lacks some of what it tracks.
    const absent = new Set();
    const mayDiffer = repository && (hasSkipped || isSparse(repository));
    for (const { path, isAbsent } of mayDiffer ? await trackedFiles(root, repository) : []) {
        if (paths.has(path) || !(0,file_set/* isProjectFile */.Qn)(path))
            continue;
        if (isAbsent)
            absent.add(path);
        else if (!isBehindSymlink(root, path) && working_tree_kindOf(root, path)?.isFile())
            paths.add(path);
    }
    const modules = textOf((0,external_node_path_namespaceObject.join)(repository ?? root, '.gitmodules'));
    const submodules = Array.from(modules.matchAll(/^\s*path\s*=\s*(.*\S)/gm), ([, path = '']) => path);
    return {
        paths: [...paths].sort(),
        read: reader(root),
        hides: (path) => !paths.has(path) &&
            (!(0,file_set/* isProjectFile */.Qn)(path) ||
                path.startsWith('../') ||
                absent.has(path) ||
                isIgnored(path) ||
                submodules.some((folder) => (0,file_set/* isUnder */.Jo)(prefix + path, folder)) ||
                isBehindSymlink(root, path)),
    };
}
function walk(root, isIgnored) {
    let hasSkipped = false;
    const skips = (path) => {
        const ignored = isIgnored(path);
        hasSkipped ||= ignored;
        return ignored;
    };
    // glob passes over a folder that it cannot list, and its classes would look deleted.
    let failure;
    const list = (folder, options) => {
        try {
            return (0,external_node_fs_namespaceObject.readdirSync)(folder, options);
        }
        catch (error) {
            failure ??= new input_error/* InputError */.dz(`The folder ${folder} cannot be read: ${reasonFor(error)}. Make it readable, or have git ignore it.`);
            throw error;
        }
    };
    const found = globSync('**', {
        cwd: root,
        dot: true,
        nocase: false,
        withFileTypes: true,
        ignore: {
            childrenIgnored: (folder) => {
                const path = folder.relativePosix();
                return (path !== '' && (folder.name === '.git' || (0,file_set/* isDependencyFolder */.Kk)(folder.name) || skips(`${path}/`)));
            },
        },
        fs: { readdirSync: list },
    });
    if (failure)
        throw failure;
    const paths = found.flatMap((entry) => {
        const path = entry.relativePosix();
        return entry.isFile() && (0,file_set/* isProjectFile */.Qn)(path) && !skips(path) ? [path] : [];
    });
    return { paths: new Set(paths), hasSkipped };
}
function working_tree_kindOf(root, path) {
    try {
        return (0,external_node_fs_namespaceObject.lstatSync)((0,external_node_path_namespaceObject.join)(root, path));
    }
    catch {
        return undefined;
    }
}
const isBehindSymlink = (root, path) => [path, ...(0,file_set/* foldersAbove */.Zv)(path)].some((part) => part !== '' && working_tree_kindOf(root, part)?.isSymbolicLink());
/** One buffer for all files takes two system calls fewer for each than `readFileSync`. */
function reader(root) {
    let buffer = Buffer.allocUnsafe(256 * 1024);
    return (path) => {
        let file;
        try {
            file = (0,external_node_fs_namespaceObject.openSync)(`${root}/${path}`, 'r');
        }
        catch (error) {
            const { code } = error;
            // Node cannot spell a name that is not UTF-8, so such a file is there but cannot be opened.
            if (path.includes('\uFFFD'))
                throw new Error('its name is not UTF-8', { cause: error });
            if (code === 'ENOENT' || code === 'ENOTDIR' || code === 'ENAMETOOLONG' || path.includes('\0'))
                return undefined;
            throw new Error(reasonFor(error), { cause: error });
        }
        try {
            for (let size = 0; size < working_tree_MOST_BYTES;) {
                if (size === buffer.length)
                    buffer = Buffer.concat([buffer], size * 4);
                const count = (0,external_node_fs_namespaceObject.readSync)(file, buffer, size, buffer.length - size, null);
                if (count === 0)
                    return buffer.toString('latin1', 0, size);
                size += count;
            }
            throw new Error('it passes the limit of 8 MiB a file');
        }
        finally {
            (0,external_node_fs_namespaceObject.closeSync)(file);
        }
    };
}

;// CONCATENATED MODULE: ./src/workspace/write-files.ts




/** Writes all files or none: each is first written beside its place, and only then are all moved in. */
function writeFiles(root, changes) {
    const staged = changes.map((change, index) => {
        const file = (0,external_node_path_namespaceObject.join)(root, change.path);
        return { ...change, file, draft: (0,external_node_path_namespaceObject.join)((0,external_node_path_namespaceObject.dirname)(file), `.testlink-${process.pid}-${index}`) };
    });
    const moved = [];
    let current = '';
    try {
        for (const { path, file, draft, before, after } of staged) {
            current = path;
            if (external_node_fs_default().readFileSync(file, 'latin1') !== before)
                throw new Error('something else changed it during the run');
            external_node_fs_default().accessSync(file, (external_node_fs_default()).constants.W_OK);
            writeLike(file, draft, after);
        }
        for (const entry of staged) {
            current = entry.path;
            external_node_fs_default().renameSync(entry.draft, entry.file);
            moved.push(entry);
        }
    }
    catch (error) {
        for (const { draft } of staged)
            if (external_node_fs_default().existsSync(draft))
                external_node_fs_default().rmSync(draft);
        for (const { file, before } of moved)
            external_node_fs_default().writeFileSync(file, before, 'latin1');
        throw new input_error/* InputError */.dz(`${current} cannot be written: ${reasonFor(error)}. No file was changed. Make sure that it and its folder are writable, and run again.`);
    }
}
function writeLike(model, file, bytes) {
    const { mode, uid, gid } = external_node_fs_default().statSync(model);
    external_node_fs_default().writeFileSync(file, bytes, { encoding: 'latin1', flag: 'wx', mode });
    try {
        external_node_fs_default().chownSync(file, uid, gid);
    }
    catch {
        // Only root may give a file away. Anyone else owns what they save, as with an editor.
    }
    external_node_fs_default().chmodSync(file, mode);
}

;// CONCATENATED MODULE: ./src/cli/commands.ts
// The CLI's commands and options as data, for both the parser and the help.
const flag = (help, short) => ({ type: 'boolean', help, ...(short && { short }) });
const valued = (value, help) => ({ type: 'string', value, help });
const OPTIONS = {
    strict: flag('Fail on warnings too'),
    fix: flag('Repair stale class names and short @see tags'),
    base: valued('REF', 'Compare with the merge base of REF and HEAD'),
    'require-links': flag('Fail on added or changed public methods with no link'),
    'only-new': flag('Leave out the findings that the base has too'),
    placeholder: valued('@NAME', 'Resolve only this placeholder'),
    'link-only': flag('Write links() and #[Links], which claim no coverage'),
    'no-see': flag('Write no @see tags'),
    prune: flag('Remove duplicates, and links to what is provably gone'),
    force: flag('Confirm --prune'),
    files: flag('Print only the test files, one a line'),
    'dry-run': flag('Change no file; with --verbose, print the diff'),
    'no-dry-run': flag('Write the changes (the default)'),
    path: valued('PATH', 'Select what has an end under this file or folder'),
    exclude: valued('GLOB', 'Leave out matching files; may be repeated'),
    json: flag('Print JSON alone'),
    verbose: flag('Print more', 'v'),
    'no-color': flag('Print no colour'),
    help: flag('Show this help', 'h'),
    version: flag('Show the version', 'V'),
};
const COMMANDS = {
    validate: {
        summary: 'Check placeholders and links',
        options: ['strict', 'fix', 'base', 'require-links', 'only-new', 'dry-run', 'no-dry-run'],
        examples: ['--strict', '--fix', '--only-new --require-links --base=origin/main'],
    },
    pair: {
        summary: 'Turn placeholders into two-way links',
        options: ['placeholder', 'dry-run', 'no-dry-run'],
        examples: ['--dry-run --verbose', '--placeholder=@checkout', '--path=src/Billing'],
    },
    sync: {
        summary: 'Write the missing side of each link, and repair names',
        options: ['link-only', 'no-see', 'prune', 'force', 'dry-run', 'no-dry-run'],
        examples: ['--dry-run', '--no-see', '--prune --force'],
    },
    report: {
        summary: 'Show each method with its linked tests',
        options: [],
        examples: ['--verbose', '--json'],
    },
    impact: {
        summary: 'List the changed methods and their linked tests',
        options: ['base', 'files'],
        examples: ['--base=origin/main', '--base=origin/main --files | xargs -r vendor/bin/pest'],
    },
};
function optionsOf(command) {
    return [...COMMANDS[command].options, 'path', 'exclude', 'json', 'verbose', 'no-color', 'help'];
}

;// CONCATENATED MODULE: ./src/cli/help.ts

const row = (name, text) => `  ${name.padEnd(22)}${text}`;
function optionRow(name) {
    const option = OPTIONS[name];
    const tail = option.type === 'string' ? `=${option.value}` : option.short ? `, -${option.short}` : '';
    return row(`--${name}${tail}`, option.help);
}
function helpText(command) {
    const lines = command
        ? [
            `Usage: testlink ${command} [options]`,
            '',
            `${COMMANDS[command].summary}.`,
            '',
            'Options:',
            ...optionsOf(command).map(optionRow),
            '',
            'Examples:',
            ...COMMANDS[command].examples.map((example) => `  testlink ${command} ${example}`),
        ]
        : [
            'Usage: testlink <command> [options]',
            '',
            'Keeps PHP methods and their Pest or PHPUnit tests linked.',
            '',
            'Commands:',
            ...Object.entries(COMMANDS).map(([name, { summary }]) => row(name, summary)),
            '',
            'Options:',
            row('--help, -h', "Show this help, or after a command, that command's"),
            optionRow('version'),
            '',
            'Examples:',
            "  Mark a method #[TestedBy('@add')] and its test ->linksAndCovers('@add'), then:",
            '  testlink pair',
            '  testlink validate --strict',
        ];
    return `${lines.join('\n')}\n`;
}

;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
;// CONCATENATED MODULE: ./src/cli/options.ts






const isCommand = (name) => Object.hasOwn(COMMANDS, name);
function readInvocation(args) {
    // Not strict, so that the errors are ours: they name the option and what to do.
    const { tokens, positionals } = (0,external_node_util_namespaceObject.parseArgs)({
        args,
        options: OPTIONS,
        strict: false,
        tokens: true,
        allowPositionals: true,
    });
    const given = tokens.filter((token) => token.kind === 'option');
    const has = (name) => given.some((token) => token.name === name);
    const valuesOf = (name) => given.filter((token) => token.name === name).map(({ value = '' }) => value);
    const wantsHelp = has('help') || positionals[0] === 'help';
    const [command, extra] = positionals[0] === 'help' ? positionals.slice(1) : positionals;
    if (command === 'fix')
        throw new input_error/* InputError */.dz('Unknown command: fix. That is a mode of the action; here, run pair and then sync.');
    if (command !== undefined && !isCommand(command)) {
        const names = Object.keys(COMMANDS);
        throw new input_error/* InputError */.dz(`Unknown command: ${command}.${phrase_plain(didYouMean(command, names))} The commands are ${names.join(', ')}.`);
    }
    if (wantsHelp || args.length === 0)
        return { type: 'help', command };
    if (has('version') && args.length === 1)
        return { type: 'version' };
    for (const token of given)
        checkOption(token, command);
    if (command === undefined)
        throw new input_error/* InputError */.dz('No command was given. See "testlink --help".');
    if (extra !== undefined) {
        const option = command === 'pair' && extra.startsWith('@') ? 'placeholder' : 'path';
        throw new input_error/* InputError */.dz(`Unexpected argument: ${extra}. To select it, write --${option}=${extra}.`);
    }
    const only = (name) => {
        const [value, second] = valuesOf(name);
        if (second !== undefined)
            throw new input_error/* InputError */.dz(`--${name} takes one value. Run the command once for each.`);
        return value;
    };
    const [placeholder, base] = [only('placeholder'), only('base')];
    if (placeholder !== undefined)
        assertPlaceholderFormat(placeholder);
    if (has('prune') && !has('force')) {
        throw new input_error/* InputError */.dz('--prune removes links, so it needs --force. To see what it would remove, add --force --dry-run.');
    }
    const needsBase = command === 'impact'
        ? command
        : ['require-links', 'only-new'].filter(has).map((name) => `--${name}`)[0];
    if (needsBase && base === undefined)
        throw new input_error/* InputError */.dz(`${needsBase} needs something to compare with. Add --base, as in --base=origin/main.`);
    if (has('files') && has('json'))
        throw new input_error/* InputError */.dz('--files and --json are two formats. Choose one.');
    return {
        type: 'run',
        request: {
            command,
            exclude: valuesOf('exclude'),
            placeholder,
            strict: has('strict'),
            repair: has('fix'),
            prune: has('prune'),
            linkOnly: has('link-only'),
            seeTags: !has('no-see'),
            requireLinks: has('require-links'),
            onlyNew: has('only-new'),
        },
        path: only('path'),
        base,
        format: has('json') ? 'json' : has('files') ? 'files' : 'console',
        verbose: has('verbose'),
        color: !has('no-color'),
        dryRun: given.findLast(({ name }) => name.endsWith('dry-run'))?.name === 'dry-run',
    };
}
function checkOption(token, command) {
    const { name, rawName, value, inlineValue } = token;
    const known = command ? optionsOf(command) : Object.keys(OPTIONS);
    const option = known.find((candidate) => candidate === name);
    if (!option) {
        const hint = phrase_plain(didYouMean(rawName, known.map((candidate) => `--${candidate}`)));
        throw new input_error/* InputError */.dz(`Unknown option: ${rawName}.${hint} See "testlink ${command ? `${command} ` : ''}--help".`);
    }
    if (OPTIONS[option].type === 'boolean') {
        if (value !== undefined)
            throw new input_error/* InputError */.dz(`${rawName} takes no value. Give it alone, or leave it out.`);
    }
    else if (!value || (!inlineValue && value.startsWith('-'))) {
        throw new input_error/* InputError */.dz(`${rawName} needs a value, as in ${rawName}=${OPTIONS[option].value}.`);
    }
}

;// CONCATENATED MODULE: ./src/cli/cli.ts















/** Returns the exit code. */
async function cli(args) {
    try {
        const invocation = readInvocation(args);
        if (invocation.type === 'run')
            return await runCommand(invocation);
        process.stdout.write(invocation.type === 'help' ? helpText(invocation.command) : `testlink ${package_namespaceObject.rE}\n`);
        return 0;
    }
    catch (error) {
        const message = (0,input_error/* explain */.WE)(error);
        if (args.includes('--json'))
            process.stdout.write(errorJson(message));
        warn('✗', message);
        return 1;
    }
}
function warn(mark, message) {
    process.stderr.write(inert(`  ${mark} ${printable(message)}\n`));
}
async function runCommand(settings) {
    const location = locate(process.cwd(), settings.path);
    const request = { ...settings.request, path: location.path };
    const files = await workingTree(location);
    const base = settings.base === undefined
        ? undefined
        : await (await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 8029))).baseAt(settings.base, location, files);
    const result = run(files, request, { base });
    assertPlaceholderExists(result.before.analysis, request);
    if (!settings.dryRun)
        writeFiles(location.root, result.files);
    if (result.before.project.sources.length === 0)
        warn('⚠', `There are no PHP files to read under ${location.root}.`);
    if (result.missingBase)
        warn('⚠', phrase_plain(missingBaseNote(result.missingBase)));
    await print(result, settings, location.prefix);
    return result.failed ? 1 : 0;
}
async function print(result, { format, verbose, dryRun, color }, prefix) {
    const { stdout, env } = process;
    if (format === 'json')
        stdout.write(jsonOf(result, dryRun));
    else if (format === 'files') {
        for (const { file, line, message } of result.after.findings)
            warn('✗', `${file}:${line} ${phrase_plain(message)}`);
        stdout.write((result.after.impact?.testFiles ?? []).map((file) => `${printable(file)}\n`).join(''));
    }
    else {
        stdout.write(consoleText(result, {
            verbose,
            dryRun,
            // Not `stdout.isTTY`: on a pipe it is undefined despite its type, and picocolors would then guess.
            color: color && (0,external_node_tty_namespaceObject.isatty)(stdout.fd) && !env.NO_COLOR && env.TERM !== 'dumb',
        }));
        if (!dryRun || !verbose)
            return;
        const { patchOf } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 6464));
        // The bytes as they are, and paths from the repository's top, so that `git apply` takes the diff.
        for (const file of result.files)
            stdout.write(patchOf(file, prefix), 'latin1');
    }
}


/***/ }),

/***/ 2957:
/***/ ((module, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _cli_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4309);

// A reader that stops early, such as `head`, is no failure of ours.
process.stdout.on('error', (error) => {
    if (error.code !== 'EPIPE')
        throw error;
});
process.exitCode = await (0,_cli_js__WEBPACK_IMPORTED_MODULE_0__/* .cli */ .x)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 2254:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   Kk: () => (/* binding */ isDependencyFolder),
/* harmony export */   Qn: () => (/* binding */ isProjectFile),
/* harmony export */   Zv: () => (/* binding */ foldersAbove)
/* harmony export */ });
const isDependencyFolder = (name) => name === 'vendor' || name === 'node_modules';
function isProjectFile(path) {
    if (/(?:^|\/)(?:vendor|node_modules|\.git)\//.test(path))
        return false;
    return path.endsWith('.php') ? !path.endsWith('.blade.php') : /(?:^|\/)composer\.json$/.test(path);
}
/** Whether `path` is `folder` or lies below it. The empty folder is the root. */
function isUnder(path, folder) {
    return (!folder || (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/')));
}
/** The folders above a path, nearest first, ending with the root. */
function foldersAbove(path) {
    const folders = [];
    for (let cut = path.lastIndexOf('/'); cut > 0; cut = path.lastIndexOf('/', cut - 1)) {
        folders.push(path.slice(0, cut));
    }
    return [...folders, ''];
}


/***/ }),

/***/ 1066:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dz: () => (/* binding */ InputError)
/* harmony export */ });
/** A fault that the user can mend. Its message has the place and the next step, and needs no stack trace. */
class InputError extends Error {
}
const messageOf = (error) => (error instanceof Error ? error.message : String(error));
function explain(error) {
    return error instanceof InputError
        ? error.message
        : `Unexpected error: ${messageOf(error)}. Please report it.`;
}


/***/ }),

/***/ 6464:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  patchOf: () => (/* binding */ patchOf)
});

// UNUSED EXPORTS: hunksOf, lineMapper

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/line.js


class LineDiff extends Diff {
    constructor() {
        super(...arguments);
        this.tokenize = tokenize;
    }
    equals(left, right, options) {
        // If we're ignoring whitespace, we need to normalise lines by stripping
        // whitespace before checking equality. (This has an annoying interaction
        // with newlineIsToken that requires special handling: if newlines get their
        // own token, then we DON'T want to trim the *newline* tokens down to empty
        // strings, since this would cause us to treat whitespace-only line content
        // as equal to a separator between lines, which would be weird and
        // inconsistent with the documented behavior of the options.)
        if (options.ignoreWhitespace) {
            if (!options.newlineIsToken || !left.includes('\n')) {
                left = left.trim();
            }
            if (!options.newlineIsToken || !right.includes('\n')) {
                right = right.trim();
            }
        }
        else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
            if (left.endsWith('\n')) {
                left = left.slice(0, -1);
            }
            if (right.endsWith('\n')) {
                right = right.slice(0, -1);
            }
        }
        return super.equals(left, right, options);
    }
}
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
    return lineDiff.diff(oldStr, newStr, options);
}
function diffTrimmedLines(oldStr, newStr, options) {
    options = generateOptions(options, { ignoreWhitespace: true });
    return lineDiff.diff(oldStr, newStr, options);
}
// Exported standalone so it can be used from jsonDiff too.
function tokenize(value, options) {
    if (options.stripTrailingCr) {
        // remove one \r before \n to match GNU diff's --strip-trailing-cr behavior
        value = value.replace(/\r\n/g, '\n');
    }
    const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
    // Ignore the final empty token that occurs if the string ends with a new line
    if (!linesAndNewlines[linesAndNewlines.length - 1]) {
        linesAndNewlines.pop();
    }
    // Merge the content and line separators into single tokens
    for (let i = 0; i < linesAndNewlines.length; i++) {
        const line = linesAndNewlines[i];
        if (i % 2 && !options.newlineIsToken) {
            retLines[retLines.length - 1] += line;
        }
        else {
            retLines.push(line);
        }
    }
    return retLines;
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/patch/create.js

/**
 * Returns true if the filename contains characters that require C-style
 * quoting (as used by Git and GNU diffutils in diff output).
 */
function needsQuoting(s) {
    for (let i = 0; i < s.length; i++) {
        if (s[i] < '\x20' || s[i] > '\x7e' || s[i] === '"' || s[i] === '\\') {
            return true;
        }
    }
    return false;
}
/**
 * C-style quotes a filename, encoding special characters as escape sequences
 * and non-ASCII bytes as octal escapes. This is the inverse of
 * `parseQuotedFileName` in parse.ts.
 *
 * Non-ASCII bytes are encoded as UTF-8 before being emitted as octal escapes.
 * This matches the behaviour of both Git and GNU diffutils, which always emit
 * UTF-8 octal escapes regardless of the underlying filesystem encoding (e.g.
 * Git for Windows converts from NTFS's UTF-16 to UTF-8 internally).
 *
 * If the filename doesn't need quoting, returns it as-is.
 */
function quoteFileNameIfNeeded(s) {
    if (!needsQuoting(s)) {
        return s;
    }
    let result = '"';
    const bytes = new TextEncoder().encode(s);
    let i = 0;
    while (i < bytes.length) {
        const b = bytes[i];
        // See https://en.wikipedia.org/wiki/Escape_sequences_in_C#Escape_sequences
        if (b === 0x07) {
            result += '\\a';
        }
        else if (b === 0x08) {
            result += '\\b';
        }
        else if (b === 0x09) {
            result += '\\t';
        }
        else if (b === 0x0a) {
            result += '\\n';
        }
        else if (b === 0x0b) {
            result += '\\v';
        }
        else if (b === 0x0c) {
            result += '\\f';
        }
        else if (b === 0x0d) {
            result += '\\r';
        }
        else if (b === 0x22) {
            result += '\\"';
        }
        else if (b === 0x5c) {
            result += '\\\\';
        }
        else if (b >= 0x20 && b <= 0x7e) {
            // Just a printable ASCII character that is neither a double quote nor a
            // backslash; no need to escape it.
            result += String.fromCharCode(b);
        }
        else {
            // Either part of a non-ASCII character or a control character without a
            // special escape sequence; needs escaping as a 3-digit octal escape
            result += '\\' + b.toString(8).padStart(3, '0');
        }
        i++;
    }
    result += '"';
    return result;
}
const INCLUDE_HEADERS = {
    includeIndex: true,
    includeUnderline: true,
    includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: true
};
const OMIT_HEADERS = {
    includeIndex: false,
    includeUnderline: false,
    includeFileHeaders: false
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    let optionsObj;
    if (!options) {
        optionsObj = {};
    }
    else if (typeof options === 'function') {
        optionsObj = { callback: options };
    }
    else {
        optionsObj = options;
    }
    if (typeof optionsObj.context === 'undefined') {
        optionsObj.context = 4;
    }
    // We copy this into its own variable to placate TypeScript, which thinks
    // optionsObj.context might be undefined in the callbacks below.
    const context = optionsObj.context;
    // @ts-expect-error (runtime check for something that is correctly a static type error)
    if (optionsObj.newlineIsToken) {
        throw new Error('newlineIsToken may not be used with patch-generation functions, only with diffing functions');
    }
    if (!optionsObj.callback) {
        return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
    }
    else {
        const { callback } = optionsObj;
        diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
                const patch = diffLinesResultToPatch(diff);
                // TypeScript is unhappy without the cast because it does not understand that `patch` may
                // be undefined here only if `callback` is StructuredPatchCallbackAbortable:
                callback(patch);
            } }));
    }
    function diffLinesResultToPatch(diff) {
        // STEP 1: Build up the patch with no "\ No newline at end of file" lines and with the arrays
        //         of lines containing trailing newline characters. We'll tidy up later...
        if (!diff) {
            return;
        }
        diff.push({ value: '', lines: [] }); // Append an empty value to make cleanup easier
        function contextLines(lines) {
            return lines.map(function (entry) { return ' ' + entry; });
        }
        const hunks = [];
        let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
        for (let i = 0; i < diff.length; i++) {
            const current = diff[i], lines = current.lines || splitLines(current.value);
            current.lines = lines;
            if (current.added || current.removed) {
                // If we have previous context, start with that
                if (!oldRangeStart) {
                    const prev = diff[i - 1];
                    oldRangeStart = oldLine;
                    newRangeStart = newLine;
                    if (prev) {
                        curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
                        oldRangeStart -= curRange.length;
                        newRangeStart -= curRange.length;
                    }
                }
                // Output our changes
                for (const line of lines) {
                    curRange.push((current.added ? '+' : '-') + line);
                }
                // Track the updated file position
                if (current.added) {
                    newLine += lines.length;
                }
                else {
                    oldLine += lines.length;
                }
            }
            else {
                // Identical context lines. Track line changes
                if (oldRangeStart) {
                    // Close out any changes that have been output (or join overlapping)
                    if (lines.length <= context * 2 && i < diff.length - 2) {
                        // Overlapping
                        for (const line of contextLines(lines)) {
                            curRange.push(line);
                        }
                    }
                    else {
                        // end the range and output
                        const contextSize = Math.min(lines.length, context);
                        for (const line of contextLines(lines.slice(0, contextSize))) {
                            curRange.push(line);
                        }
                        const hunk = {
                            oldStart: oldRangeStart,
                            oldLines: (oldLine - oldRangeStart + contextSize),
                            newStart: newRangeStart,
                            newLines: (newLine - newRangeStart + contextSize),
                            lines: curRange
                        };
                        hunks.push(hunk);
                        oldRangeStart = 0;
                        newRangeStart = 0;
                        curRange = [];
                    }
                }
                oldLine += lines.length;
                newLine += lines.length;
            }
        }
        // Step 2: eliminate the trailing `\n` from each line of each hunk, and, where needed, add
        //         "\ No newline at end of file".
        for (const hunk of hunks) {
            for (let i = 0; i < hunk.lines.length; i++) {
                if (hunk.lines[i].endsWith('\n')) {
                    hunk.lines[i] = hunk.lines[i].slice(0, -1);
                }
                else {
                    hunk.lines.splice(i + 1, 0, '\\ No newline at end of file');
                    i++; // Skip the line we just added, then continue iterating
                }
            }
        }
        return {
            oldFileName: oldFileName, newFileName: newFileName,
            oldHeader: oldHeader, newHeader: newHeader,
            hunks: hunks
        };
    }
}
/**
 * creates a unified diff patch.
 *
 * @param patch either a single structured patch object (as returned by `structuredPatch`) or an
 *   array of them (as returned by `parsePatch`).
 * @param headerOptions behaves the same as the `headerOptions` option of `createTwoFilesPatch`.
 *   Ignored for patches where `isGit` is `true`.
 *
 * When a patch has `isGit: true`, `formatPatch` output is changed to more closely match Git's
 * output: it emits a `diff --git` header, emits Git extended headers as appropriate based on
 * properties like `isRename`, `isCreate`, `newMode`, etc, and will omit `---`/`+++` file
 * headers for patches with no hunks (e.g. renames without content changes).
 */
function formatPatch(patch, headerOptions) {
    var _a, _b, _c, _d, _e, _f;
    if (!headerOptions) {
        headerOptions = INCLUDE_HEADERS;
    }
    if (Array.isArray(patch)) {
        if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every(p => p.isGit)) {
            throw new Error('Cannot omit file headers on a multi-file patch. '
                + '(The result would be unparseable; how would a tool trying to apply '
                + 'the patch know which changes are to which file?)');
        }
        return patch.map(p => formatPatch(p, headerOptions)).join('\n');
    }
    const ret = [];
    // Git patches have a fixed header format (diff --git, extended headers,
    // and ---/+++ when hunks are present), so headerOptions is ignored.
    if (patch.isGit) {
        headerOptions = INCLUDE_HEADERS;
        // Emit Git-style diff --git header and extended headers.
        // Git never puts /dev/null in the "diff --git" line; for file
        // creations/deletions it uses the real filename on both sides.
        if (!patch.oldFileName) {
            throw new Error('oldFileName must be specified for Git patches');
        }
        if (!patch.newFileName) {
            throw new Error('newFileName must be specified for Git patches');
        }
        let gitOldName = patch.oldFileName;
        let gitNewName = patch.newFileName;
        if (patch.isCreate && gitOldName === '/dev/null') {
            gitOldName = gitNewName.replace(/^b\//, 'a/');
        }
        else if (patch.isDelete && gitNewName === '/dev/null') {
            gitNewName = gitOldName.replace(/^a\//, 'b/');
        }
        ret.push('diff --git ' + quoteFileNameIfNeeded(gitOldName) + ' ' + quoteFileNameIfNeeded(gitNewName));
        if (patch.isDelete) {
            ret.push('deleted file mode ' + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : '100644'));
        }
        if (patch.isCreate) {
            ret.push('new file mode ' + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : '100644'));
        }
        if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
            ret.push('old mode ' + patch.oldMode);
            ret.push('new mode ' + patch.newMode);
        }
        if (patch.isRename) {
            ret.push('rename from ' + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : '').replace(/^a\//, '')));
            ret.push('rename to ' + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : '').replace(/^b\//, '')));
        }
        if (patch.isCopy) {
            ret.push('copy from ' + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : '').replace(/^a\//, '')));
            ret.push('copy to ' + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : '').replace(/^b\//, '')));
        }
    }
    else {
        if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== undefined) {
            ret.push('Index: ' + patch.oldFileName);
        }
        if (headerOptions.includeUnderline) {
            ret.push('===================================================================');
        }
    }
    // Emit --- / +++ file headers. For Git patches with no hunks (e.g.
    // pure renames, mode-only changes), Git omits these, so we do too.
    const hasHunks = patch.hunks.length > 0;
    if (headerOptions.includeFileHeaders && patch.oldFileName !== undefined && patch.newFileName !== undefined
        && (!patch.isGit || hasHunks)) {
        ret.push('--- ' + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? '\t' + patch.oldHeader : ''));
        ret.push('+++ ' + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? '\t' + patch.newHeader : ''));
    }
    for (let i = 0; i < patch.hunks.length; i++) {
        const hunk = patch.hunks[i];
        // Unified Diff Format quirk: If the chunk size is 0,
        // the first number is one lower than one would expect.
        // https://www.artima.com/weblogs/viewpost.jsp?thread=164293
        const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
        const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
        ret.push('@@ -' + oldStart + ',' + hunk.oldLines
            + ' +' + newStart + ',' + hunk.newLines
            + ' @@');
        for (const line of hunk.lines) {
            ret.push(line);
        }
    }
    return ret.join('\n') + '\n';
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
    if (typeof options === 'function') {
        options = { callback: options };
    }
    if (!(options === null || options === void 0 ? void 0 : options.callback)) {
        const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
        if (!patchObj) {
            return;
        }
        return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
    }
    else {
        const { callback } = options;
        structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: patchObj => {
                if (!patchObj) {
                    callback(undefined);
                }
                else {
                    callback(formatPatch(patchObj, options.headerOptions));
                }
            } }));
    }
}
function createPatch(fileName, oldStr, newStr, oldHeader, newHeader, options) {
    return createTwoFilesPatch(fileName, fileName, oldStr, newStr, oldHeader, newHeader, options);
}
/**
 * Split `text` into an array of lines, including the trailing newline character (where present)
 */
function splitLines(text) {
    const hasTrailingNl = text.endsWith('\n');
    const result = text.split('\n').map(line => line + '\n');
    if (hasTrailingNl) {
        result.pop();
    }
    else {
        result.push(result.pop().slice(0, -1));
    }
    return result;
}

;// CONCATENATED MODULE: ./src/output/patch.ts

// A diff takes time with the square of its edits. Past this many, the whole file is one hunk.
const MOST_EDITS = 4000;
function hunksOf(before, after, context) {
    const patch = structuredPatch('', '', before, after, '', '', { context, maxEditLength: MOST_EDITS });
    if (patch)
        return patch.hunks;
    const whole = (sign, text) => {
        const lines = text
            .replace(/\n$/, '')
            .split('\n')
            .map((line) => sign + line);
        return {
            count: lines.length,
            lines: text.endsWith('\n') ? lines : [...lines, '\\ No newline at end of file'],
        };
    };
    const [old, fresh] = [whole('-', before), whole('+', after)];
    return [
        {
            oldStart: 1,
            oldLines: old.count,
            newStart: 1,
            newLines: fresh.count,
            lines: [...old.lines, ...fresh.lines],
        },
    ];
}
/** A unified diff that `git apply` takes, as bytes. */
function patchOf({ path, before, after }, prefix = '') {
    const [oldFileName, newFileName] = [`a/${prefix}${path}`, `b/${prefix}${path}`];
    const hunks = hunksOf(before, after, 3);
    return formatPatch({
        oldFileName,
        newFileName,
        oldHeader: undefined,
        newHeader: undefined,
        hunks,
        isGit: true,
    });
}
/** Maps a line of one text to the same line of another. An edited line maps to where its edit begins. */
function lineMapper(from, to) {
    const hunks = from === to ? [] : hunksOf(from.replaceAll('\r\n', '\n'), to.replaceAll('\r\n', '\n'), 0);
    return (line) => {
        const hunk = hunks.findLast(({ oldStart }) => oldStart <= line);
        if (!hunk)
            return line;
        const past = line - hunk.oldStart - hunk.oldLines;
        return past < 0 ? hunk.newStart : hunk.newStart + hunk.newLines + past;
    };
}


/***/ }),

/***/ 3133:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   fY: () => (/* binding */ parentsOf),
/* harmony export */   gG: () => (/* binding */ askGit)
/* harmony export */ });
/* unused harmony export fetchCommit */
// Git hands these to its hooks. They would have it answer for other files than those that we read.
const REDIRECTS = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|\w+_PATHSPECS)$/;
function environment() {
    const env = {};
    for (const [name, value = ''] of Object.entries(process.env))
        if (!REDIRECTS.test(name))
            env[name] = value;
    return { ...env, GIT_TERMINAL_PROMPT: '0', GCM_INTERACTIVE: 'never', GIT_OPTIONAL_LOCKS: '0' };
}
/** Runs git and returns its output. It never prompts, and never starts a repository's file monitor. */
async function git(cwd, args, input) {
    // Loaded on first use, as a quick run may need no git.
    const { exec } = await Promise.resolve(/* import() eager */).then(__nccwpck_require__.bind(__nccwpck_require__, 9732));
    const [out, errors] = [[], []];
    const code = await exec('git', ['-c', 'core.fsmonitor=false', ...args], {
        cwd,
        silent: true,
        ignoreReturnCode: true,
        env: environment(),
        input: input === undefined ? undefined : Buffer.from(input),
        listeners: { stdout: (data) => out.push(data), stderr: (data) => errors.push(data) },
    });
    if (code !== 0)
        throw new Error(Buffer.concat(errors).toString().trim() || `git ${args[0] ?? ''} failed`);
    return Buffer.concat(out);
}
/** Git's answer, or undefined if it has none: no git, no repository, no such object. */
async function askGit(cwd, args) {
    try {
        return (await git(cwd, args)).toString().replace(/\r?\n$/, '');
    }
    catch {
        return undefined;
    }
}
const commitOf = (cwd, ref) => askGit(cwd, ['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);
/** From the commit's own text, which names its parents even where a shallow clone lacks them. */
async function parentsOf(cwd, commit) {
    const header = (await askGit(cwd, ['cat-file', 'commit', commit]))?.split('\n\n', 1)[0];
    return header === undefined
        ? undefined
        : Array.from(header.matchAll(/^parent (\w+)$/gm), ([, sha = '']) => sha);
}
/** Brings one commit's objects from `origin`. No ref or file of the checkout changes. */
async function fetchCommit(cwd, sha) {
    // With a depth, a full clone would become a shallow one.
    const isShallow = (await askGit(cwd, ['rev-parse', '--is-shallow-repository'])) === 'true';
    const patience = ['-c', 'http.lowSpeedLimit=1', '-c', 'http.lowSpeedTime=60', '-c', 'gc.auto=0'];
    const quietly = ['--quiet', '--no-tags', '--no-write-fetch-head', '--no-recurse-submodules'];
    await git(cwd, [
        ...patience,
        'fetch',
        ...quietly,
        ...(isShallow ? ['--depth=1'] : []),
        '--end-of-options',
        'origin',
        sha,
    ]);
}


/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 593:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

// Loading php-parser takes a tenth of a quick run, and many runs never need it. Only `require` can wait.
module.exports = () => __nccwpck_require__(8341);


/***/ }),

/***/ 9732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  exec: () => (/* binding */ exec)
});

// UNUSED EXPORTS: getExecOutput

;// CONCATENATED MODULE: external "string_decoder"
const external_string_decoder_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");
;// CONCATENATED MODULE: external "os"
const external_os_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");
;// CONCATENATED MODULE: external "events"
const external_events_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");
;// CONCATENATED MODULE: external "child_process"
const external_child_process_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");
;// CONCATENATED MODULE: external "path"
const external_path_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");
;// CONCATENATED MODULE: external "assert"
const external_assert_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");
// EXTERNAL MODULE: external "fs"
var external_fs_ = __nccwpck_require__(9896);
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io-util.js
var __awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


const { chmod, copyFile, lstat, mkdir, open: io_util_open, readdir, rename, rm, rmdir, stat, symlink, unlink } = external_fs_.promises;
// export const {open} = 'fs'
const IS_WINDOWS = process.platform === 'win32';
/**
 * Custom implementation of readlink to ensure Windows junctions
 * maintain trailing backslash for backward compatibility with Node.js < 24
 *
 * In Node.js 20, Windows junctions (directory symlinks) always returned paths
 * with trailing backslashes. Node.js 24 removed this behavior, which breaks
 * code that relied on this format for path operations.
 *
 * This implementation restores the Node 20 behavior by adding a trailing
 * backslash to all junction results on Windows.
 */
function readlink(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        const result = yield fs.promises.readlink(fsPath);
        // On Windows, restore Node 20 behavior: add trailing backslash to all results
        // since junctions on Windows are always directory links
        if (IS_WINDOWS && !result.endsWith('\\')) {
            return `${result}\\`;
        }
        return result;
    });
}
// See https://github.com/nodejs/node/blob/d0153aee367422d0858105abec186da4dff0a0c5/deps/uv/include/uv/win.h#L691
const UV_FS_O_EXLOCK = 0x10000000;
const READONLY = external_fs_.constants.O_RDONLY;
function exists(fsPath) {
    return __awaiter(this, void 0, void 0, function* () {
        try {
            yield stat(fsPath);
        }
        catch (err) {
            if (err.code === 'ENOENT') {
                return false;
            }
            throw err;
        }
        return true;
    });
}
function isDirectory(fsPath_1) {
    return __awaiter(this, arguments, void 0, function* (fsPath, useStat = false) {
        const stats = useStat ? yield stat(fsPath) : yield lstat(fsPath);
        return stats.isDirectory();
    });
}
/**
 * On OSX/Linux, true if path starts with '/'. On Windows, true for paths like:
 * \, \hello, \\hello\share, C:, and C:\hello (and corresponding alternate separator cases).
 */
function isRooted(p) {
    p = normalizeSeparators(p);
    if (!p) {
        throw new Error('isRooted() parameter "p" cannot be empty');
    }
    if (IS_WINDOWS) {
        return (p.startsWith('\\') || /^[A-Z]:/i.test(p) // e.g. \ or \hello or \\hello
        ); // e.g. C: or C:\hello
    }
    return p.startsWith('/');
}
/**
 * Best effort attempt to determine whether a file exists and is executable.
 * @param filePath    file path to check
 * @param extensions  additional file extensions to try
 * @return if file exists and is executable, returns the file path. otherwise empty string.
 */
function tryGetExecutablePath(filePath, extensions) {
    return __awaiter(this, void 0, void 0, function* () {
        let stats = undefined;
        try {
            // test file exists
            stats = yield stat(filePath);
        }
        catch (err) {
            if (err.code !== 'ENOENT') {
                // eslint-disable-next-line no-console
                console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
            }
        }
        if (stats && stats.isFile()) {
            if (IS_WINDOWS) {
                // on Windows, test for valid extension
                const upperExt = external_path_namespaceObject.extname(filePath).toUpperCase();
                if (extensions.some(validExt => validExt.toUpperCase() === upperExt)) {
                    return filePath;
                }
            }
            else {
                if (isUnixExecutable(stats)) {
                    return filePath;
                }
            }
        }
        // try each extension
        const originalFilePath = filePath;
        for (const extension of extensions) {
            filePath = originalFilePath + extension;
            stats = undefined;
            try {
                stats = yield stat(filePath);
            }
            catch (err) {
                if (err.code !== 'ENOENT') {
                    // eslint-disable-next-line no-console
                    console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
                }
            }
            if (stats && stats.isFile()) {
                if (IS_WINDOWS) {
                    // preserve the case of the actual file (since an extension was appended)
                    try {
                        const directory = external_path_namespaceObject.dirname(filePath);
                        const upperName = external_path_namespaceObject.basename(filePath).toUpperCase();
                        for (const actualName of yield readdir(directory)) {
                            if (upperName === actualName.toUpperCase()) {
                                filePath = external_path_namespaceObject.join(directory, actualName);
                                break;
                            }
                        }
                    }
                    catch (err) {
                        // eslint-disable-next-line no-console
                        console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
                    }
                    return filePath;
                }
                else {
                    if (isUnixExecutable(stats)) {
                        return filePath;
                    }
                }
            }
        }
        return '';
    });
}
function normalizeSeparators(p) {
    p = p || '';
    if (IS_WINDOWS) {
        // convert slashes on Windows
        p = p.replace(/\//g, '\\');
        // remove redundant slashes
        return p.replace(/\\\\+/g, '\\');
    }
    // remove redundant slashes
    return p.replace(/\/\/+/g, '/');
}
// on Mac/Linux, test the execute bit
//     R   W  X  R  W X R W X
//   256 128 64 32 16 8 4 2 1
function isUnixExecutable(stats) {
    return ((stats.mode & 1) > 0 ||
        ((stats.mode & 8) > 0 &&
            process.getgid !== undefined &&
            stats.gid === process.getgid()) ||
        ((stats.mode & 64) > 0 &&
            process.getuid !== undefined &&
            stats.uid === process.getuid()));
}
// Get the path of cmd.exe in windows
function getCmdPath() {
    var _a;
    return (_a = process.env['COMSPEC']) !== null && _a !== void 0 ? _a : `cmd.exe`;
}
//# sourceMappingURL=io-util.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/io/lib/io.js
var io_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};



/**
 * Copies a file or folder.
 * Based off of shelljs - https://github.com/shelljs/shelljs/blob/9237f66c52e5daa40458f94f9565e18e8132f5a6/src/cp.js
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See CopyOptions.
 */
function cp(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        const { force, recursive, copySourceDirectory } = readCopyOptions(options);
        const destStat = (yield ioUtil.exists(dest)) ? yield ioUtil.stat(dest) : null;
        // Dest is an existing file, but not forcing
        if (destStat && destStat.isFile() && !force) {
            return;
        }
        // If dest is an existing directory, should copy inside.
        const newDest = destStat && destStat.isDirectory() && copySourceDirectory
            ? path.join(dest, path.basename(source))
            : dest;
        if (!(yield ioUtil.exists(source))) {
            throw new Error(`no such file or directory: ${source}`);
        }
        const sourceStat = yield ioUtil.stat(source);
        if (sourceStat.isDirectory()) {
            if (!recursive) {
                throw new Error(`Failed to copy. ${source} is a directory, but tried to copy without recursive flag.`);
            }
            else {
                yield cpDirRecursive(source, newDest, 0, force);
            }
        }
        else {
            if (path.relative(source, newDest) === '') {
                // a file cannot be copied to itself
                throw new Error(`'${newDest}' and '${source}' are the same file`);
            }
            yield io_copyFile(source, newDest, force);
        }
    });
}
/**
 * Moves a path.
 *
 * @param     source    source path
 * @param     dest      destination path
 * @param     options   optional. See MoveOptions.
 */
function mv(source_1, dest_1) {
    return io_awaiter(this, arguments, void 0, function* (source, dest, options = {}) {
        if (yield ioUtil.exists(dest)) {
            let destExists = true;
            if (yield ioUtil.isDirectory(dest)) {
                // If dest is directory copy src into dest
                dest = path.join(dest, path.basename(source));
                destExists = yield ioUtil.exists(dest);
            }
            if (destExists) {
                if (options.force == null || options.force) {
                    yield rmRF(dest);
                }
                else {
                    throw new Error('Destination already exists');
                }
            }
        }
        yield mkdirP(path.dirname(dest));
        yield ioUtil.rename(source, dest);
    });
}
/**
 * Remove a path recursively with force
 *
 * @param inputPath path to remove
 */
function rmRF(inputPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (ioUtil.IS_WINDOWS) {
            // Check for invalid characters
            // https://docs.microsoft.com/en-us/windows/win32/fileio/naming-a-file
            if (/[*"<>|]/.test(inputPath)) {
                throw new Error('File path must not contain `*`, `"`, `<`, `>` or `|` on Windows');
            }
        }
        try {
            // note if path does not exist, error is silent
            yield ioUtil.rm(inputPath, {
                force: true,
                maxRetries: 3,
                recursive: true,
                retryDelay: 300
            });
        }
        catch (err) {
            throw new Error(`File was unable to be removed ${err}`);
        }
    });
}
/**
 * Make a directory.  Creates the full path with folders in between
 * Will throw if it fails
 *
 * @param   fsPath        path to create
 * @returns Promise<void>
 */
function mkdirP(fsPath) {
    return io_awaiter(this, void 0, void 0, function* () {
        ok(fsPath, 'a path argument must be provided');
        yield ioUtil.mkdir(fsPath, { recursive: true });
    });
}
/**
 * Returns path of a tool had the tool actually been invoked.  Resolves via paths.
 * If you check and the tool does not exist, it will throw.
 *
 * @param     tool              name of the tool
 * @param     check             whether to check if tool exists
 * @returns   Promise<string>   path to tool
 */
function which(tool, check) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // recursive when check=true
        if (check) {
            const result = yield which(tool, false);
            if (!result) {
                if (IS_WINDOWS) {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
                }
                else {
                    throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
                }
            }
            return result;
        }
        const matches = yield findInPath(tool);
        if (matches && matches.length > 0) {
            return matches[0];
        }
        return '';
    });
}
/**
 * Returns a list of all occurrences of the given tool on the system path.
 *
 * @returns   Promise<string[]>  the paths of the tool
 */
function findInPath(tool) {
    return io_awaiter(this, void 0, void 0, function* () {
        if (!tool) {
            throw new Error("parameter 'tool' is required");
        }
        // build the list of extensions to try
        const extensions = [];
        if (IS_WINDOWS && process.env['PATHEXT']) {
            for (const extension of process.env['PATHEXT'].split(external_path_namespaceObject.delimiter)) {
                if (extension) {
                    extensions.push(extension);
                }
            }
        }
        // if it's rooted, return it if exists. otherwise return empty.
        if (isRooted(tool)) {
            const filePath = yield tryGetExecutablePath(tool, extensions);
            if (filePath) {
                return [filePath];
            }
            return [];
        }
        // if any path separators, return empty
        if (tool.includes(external_path_namespaceObject.sep)) {
            return [];
        }
        // build the list of directories
        //
        // Note, technically "where" checks the current directory on Windows. From a toolkit perspective,
        // it feels like we should not do this. Checking the current directory seems like more of a use
        // case of a shell, and the which() function exposed by the toolkit should strive for consistency
        // across platforms.
        const directories = [];
        if (process.env.PATH) {
            for (const p of process.env.PATH.split(external_path_namespaceObject.delimiter)) {
                if (p) {
                    directories.push(p);
                }
            }
        }
        // find all matches
        const matches = [];
        for (const directory of directories) {
            const filePath = yield tryGetExecutablePath(external_path_namespaceObject.join(directory, tool), extensions);
            if (filePath) {
                matches.push(filePath);
            }
        }
        return matches;
    });
}
function readCopyOptions(options) {
    const force = options.force == null ? true : options.force;
    const recursive = Boolean(options.recursive);
    const copySourceDirectory = options.copySourceDirectory == null
        ? true
        : Boolean(options.copySourceDirectory);
    return { force, recursive, copySourceDirectory };
}
function cpDirRecursive(sourceDir, destDir, currentDepth, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        // Ensure there is not a run away recursive copy
        if (currentDepth >= 255)
            return;
        currentDepth++;
        yield mkdirP(destDir);
        const files = yield ioUtil.readdir(sourceDir);
        for (const fileName of files) {
            const srcFile = `${sourceDir}/${fileName}`;
            const destFile = `${destDir}/${fileName}`;
            const srcFileStat = yield ioUtil.lstat(srcFile);
            if (srcFileStat.isDirectory()) {
                // Recurse
                yield cpDirRecursive(srcFile, destFile, currentDepth, force);
            }
            else {
                yield io_copyFile(srcFile, destFile, force);
            }
        }
        // Change the mode for the newly created directory
        yield ioUtil.chmod(destDir, (yield ioUtil.stat(sourceDir)).mode);
    });
}
// Buffered file copy
function io_copyFile(srcFile, destFile, force) {
    return io_awaiter(this, void 0, void 0, function* () {
        if ((yield ioUtil.lstat(srcFile)).isSymbolicLink()) {
            // unlink/re-link it
            try {
                yield ioUtil.lstat(destFile);
                yield ioUtil.unlink(destFile);
            }
            catch (e) {
                // Try to override file permission
                if (e.code === 'EPERM') {
                    yield ioUtil.chmod(destFile, '0666');
                    yield ioUtil.unlink(destFile);
                }
                // other errors = it doesn't exist, no work to do
            }
            // Copy over symlink
            const symlinkFull = yield ioUtil.readlink(srcFile);
            yield ioUtil.symlink(symlinkFull, destFile, ioUtil.IS_WINDOWS ? 'junction' : null);
        }
        else if (!(yield ioUtil.exists(destFile)) || force) {
            yield ioUtil.copyFile(srcFile, destFile);
        }
    });
}
//# sourceMappingURL=io.js.map
;// CONCATENATED MODULE: external "timers"
const external_timers_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/toolrunner.js
var toolrunner_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};







/* eslint-disable @typescript-eslint/unbound-method */
const toolrunner_IS_WINDOWS = process.platform === 'win32';
/*
 * Class for running command line tools. Handles quoting and arg parsing in a platform agnostic way.
 */
class ToolRunner extends external_events_namespaceObject.EventEmitter {
    constructor(toolPath, args, options) {
        super();
        if (!toolPath) {
            throw new Error("Parameter 'toolPath' cannot be null or empty.");
        }
        this.toolPath = toolPath;
        this.args = args || [];
        this.options = options || {};
    }
    _debug(message) {
        if (this.options.listeners && this.options.listeners.debug) {
            this.options.listeners.debug(message);
        }
    }
    _getCommandString(options, noPrefix) {
        const toolPath = this._getSpawnFileName();
        const args = this._getSpawnArgs(options);
        let cmd = noPrefix ? '' : '[command]'; // omit prefix when piped to a second tool
        if (toolrunner_IS_WINDOWS) {
            // Windows + cmd file
            if (this._isCmdFile()) {
                cmd += toolPath;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows + verbatim
            else if (options.windowsVerbatimArguments) {
                cmd += `"${toolPath}"`;
                for (const a of args) {
                    cmd += ` ${a}`;
                }
            }
            // Windows (regular)
            else {
                cmd += this._windowsQuoteCmdArg(toolPath);
                for (const a of args) {
                    cmd += ` ${this._windowsQuoteCmdArg(a)}`;
                }
            }
        }
        else {
            // OSX/Linux - this can likely be improved with some form of quoting.
            // creating processes on Unix is fundamentally different than Windows.
            // on Unix, execvp() takes an arg array.
            cmd += toolPath;
            for (const a of args) {
                cmd += ` ${a}`;
            }
        }
        return cmd;
    }
    _processLineBuffer(data, strBuffer, onLine) {
        try {
            let s = strBuffer + data.toString();
            let n = s.indexOf(external_os_namespaceObject.EOL);
            while (n > -1) {
                const line = s.substring(0, n);
                onLine(line);
                // the rest of the string ...
                s = s.substring(n + external_os_namespaceObject.EOL.length);
                n = s.indexOf(external_os_namespaceObject.EOL);
            }
            return s;
        }
        catch (err) {
            // streaming lines to console is best effort.  Don't fail a build.
            this._debug(`error processing line. Failed with error ${err}`);
            return '';
        }
    }
    _getSpawnFileName() {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                return process.env['COMSPEC'] || 'cmd.exe';
            }
        }
        return this.toolPath;
    }
    _getSpawnArgs(options) {
        if (toolrunner_IS_WINDOWS) {
            if (this._isCmdFile()) {
                let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
                for (const a of this.args) {
                    argline += ' ';
                    argline += options.windowsVerbatimArguments
                        ? a
                        : this._windowsQuoteCmdArg(a);
                }
                argline += '"';
                return [argline];
            }
        }
        return this.args;
    }
    _endsWith(str, end) {
        return str.endsWith(end);
    }
    _isCmdFile() {
        const upperToolPath = this.toolPath.toUpperCase();
        return (this._endsWith(upperToolPath, '.CMD') ||
            this._endsWith(upperToolPath, '.BAT'));
    }
    _windowsQuoteCmdArg(arg) {
        // for .exe, apply the normal quoting rules that libuv applies
        if (!this._isCmdFile()) {
            return this._uvQuoteCmdArg(arg);
        }
        // otherwise apply quoting rules specific to the cmd.exe command line parser.
        // the libuv rules are generic and are not designed specifically for cmd.exe
        // command line parser.
        //
        // for a detailed description of the cmd.exe command line parser, refer to
        // http://stackoverflow.com/questions/4094699/how-does-the-windows-command-interpreter-cmd-exe-parse-scripts/7970912#7970912
        // need quotes for empty arg
        if (!arg) {
            return '""';
        }
        // determine whether the arg needs to be quoted
        const cmdSpecialChars = [
            ' ',
            '\t',
            '&',
            '(',
            ')',
            '[',
            ']',
            '{',
            '}',
            '^',
            '=',
            ';',
            '!',
            "'",
            '+',
            ',',
            '`',
            '~',
            '|',
            '<',
            '>',
            '"'
        ];
        let needsQuotes = false;
        for (const char of arg) {
            if (cmdSpecialChars.some(x => x === char)) {
                needsQuotes = true;
                break;
            }
        }
        // short-circuit if quotes not needed
        if (!needsQuotes) {
            return arg;
        }
        // the following quoting rules are very similar to the rules that by libuv applies.
        //
        // 1) wrap the string in quotes
        //
        // 2) double-up quotes - i.e. " => ""
        //
        //    this is different from the libuv quoting rules. libuv replaces " with \", which unfortunately
        //    doesn't work well with a cmd.exe command line.
        //
        //    note, replacing " with "" also works well if the arg is passed to a downstream .NET console app.
        //    for example, the command line:
        //          foo.exe "myarg:""my val"""
        //    is parsed by a .NET console app into an arg array:
        //          [ "myarg:\"my val\"" ]
        //    which is the same end result when applying libuv quoting rules. although the actual
        //    command line from libuv quoting rules would look like:
        //          foo.exe "myarg:\"my val\""
        //
        // 3) double-up slashes that precede a quote,
        //    e.g.  hello \world    => "hello \world"
        //          hello\"world    => "hello\\""world"
        //          hello\\"world   => "hello\\\\""world"
        //          hello world\    => "hello world\\"
        //
        //    technically this is not required for a cmd.exe command line, or the batch argument parser.
        //    the reasons for including this as a .cmd quoting rule are:
        //
        //    a) this is optimized for the scenario where the argument is passed from the .cmd file to an
        //       external program. many programs (e.g. .NET console apps) rely on the slash-doubling rule.
        //
        //    b) it's what we've been doing previously (by deferring to node default behavior) and we
        //       haven't heard any complaints about that aspect.
        //
        // note, a weakness of the quoting rules chosen here, is that % is not escaped. in fact, % cannot be
        // escaped when used on the command line directly - even though within a .cmd file % can be escaped
        // by using %%.
        //
        // the saving grace is, on the command line, %var% is left as-is if var is not defined. this contrasts
        // the line parsing rules within a .cmd file, where if var is not defined it is replaced with nothing.
        //
        // one option that was explored was replacing % with ^% - i.e. %var% => ^%var^%. this hack would
        // often work, since it is unlikely that var^ would exist, and the ^ character is removed when the
        // variable is used. the problem, however, is that ^ is not removed when %* is used to pass the args
        // to an external program.
        //
        // an unexplored potential solution for the % escaping problem, is to create a wrapper .cmd file.
        // % can be escaped within a .cmd file.
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\'; // double the slash
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '"'; // double the quote
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _uvQuoteCmdArg(arg) {
        // Tool runner wraps child_process.spawn() and needs to apply the same quoting as
        // Node in certain cases where the undocumented spawn option windowsVerbatimArguments
        // is used.
        //
        // Since this function is a port of quote_cmd_arg from Node 4.x (technically, lib UV,
        // see https://github.com/nodejs/node/blob/v4.x/deps/uv/src/win/process.c for details),
        // pasting copyright notice from Node within this function:
        //
        //      Copyright Joyent, Inc. and other Node contributors. All rights reserved.
        //
        //      Permission is hereby granted, free of charge, to any person obtaining a copy
        //      of this software and associated documentation files (the "Software"), to
        //      deal in the Software without restriction, including without limitation the
        //      rights to use, copy, modify, merge, publish, distribute, sublicense, and/or
        //      sell copies of the Software, and to permit persons to whom the Software is
        //      furnished to do so, subject to the following conditions:
        //
        //      The above copyright notice and this permission notice shall be included in
        //      all copies or substantial portions of the Software.
        //
        //      THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
        //      IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
        //      FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
        //      AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
        //      LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING
        //      FROM, OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS
        //      IN THE SOFTWARE.
        if (!arg) {
            // Need double quotation for empty argument
            return '""';
        }
        if (!arg.includes(' ') && !arg.includes('\t') && !arg.includes('"')) {
            // No quotation needed
            return arg;
        }
        if (!arg.includes('"') && !arg.includes('\\')) {
            // No embedded double quotes or backslashes, so I can just wrap
            // quote marks around the whole thing.
            return `"${arg}"`;
        }
        // Expected input/output:
        //   input : hello"world
        //   output: "hello\"world"
        //   input : hello""world
        //   output: "hello\"\"world"
        //   input : hello\world
        //   output: hello\world
        //   input : hello\\world
        //   output: hello\\world
        //   input : hello\"world
        //   output: "hello\\\"world"
        //   input : hello\\"world
        //   output: "hello\\\\\"world"
        //   input : hello world\
        //   output: "hello world\\" - note the comment in libuv actually reads "hello world\"
        //                             but it appears the comment is wrong, it should be "hello world\\"
        let reverse = '"';
        let quoteHit = true;
        for (let i = arg.length; i > 0; i--) {
            // walk the string in reverse
            reverse += arg[i - 1];
            if (quoteHit && arg[i - 1] === '\\') {
                reverse += '\\';
            }
            else if (arg[i - 1] === '"') {
                quoteHit = true;
                reverse += '\\';
            }
            else {
                quoteHit = false;
            }
        }
        reverse += '"';
        return reverse.split('').reverse().join('');
    }
    _cloneExecOptions(options) {
        options = options || {};
        const result = {
            cwd: options.cwd || process.cwd(),
            env: options.env || process.env,
            silent: options.silent || false,
            windowsVerbatimArguments: options.windowsVerbatimArguments || false,
            failOnStdErr: options.failOnStdErr || false,
            ignoreReturnCode: options.ignoreReturnCode || false,
            delay: options.delay || 10000
        };
        result.outStream = options.outStream || process.stdout;
        result.errStream = options.errStream || process.stderr;
        return result;
    }
    _getSpawnOptions(options, toolPath) {
        options = options || {};
        const result = {};
        result.cwd = options.cwd;
        result.env = options.env;
        result['windowsVerbatimArguments'] =
            options.windowsVerbatimArguments || this._isCmdFile();
        if (options.windowsVerbatimArguments) {
            result.argv0 = `"${toolPath}"`;
        }
        return result;
    }
    /**
     * Exec a tool.
     * Output will be streamed to the live console.
     * Returns promise with return code
     *
     * @param     tool     path to tool to exec
     * @param     options  optional exec options.  See ExecOptions
     * @returns   number
     */
    exec() {
        return toolrunner_awaiter(this, void 0, void 0, function* () {
            // root the tool path if it is unrooted and contains relative pathing
            if (!isRooted(this.toolPath) &&
                (this.toolPath.includes('/') ||
                    (toolrunner_IS_WINDOWS && this.toolPath.includes('\\')))) {
                // prefer options.cwd if it is specified, however options.cwd may also need to be rooted
                this.toolPath = external_path_namespaceObject.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
            }
            // if the tool is only a file name, then resolve it from the PATH
            // otherwise verify it exists (add extension on Windows if necessary)
            this.toolPath = yield which(this.toolPath, true);
            return new Promise((resolve, reject) => toolrunner_awaiter(this, void 0, void 0, function* () {
                this._debug(`exec tool: ${this.toolPath}`);
                this._debug('arguments:');
                for (const arg of this.args) {
                    this._debug(`   ${arg}`);
                }
                const optionsNonNull = this._cloneExecOptions(this.options);
                if (!optionsNonNull.silent && optionsNonNull.outStream) {
                    optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + external_os_namespaceObject.EOL);
                }
                const state = new ExecState(optionsNonNull, this.toolPath);
                state.on('debug', (message) => {
                    this._debug(message);
                });
                if (this.options.cwd && !(yield exists(this.options.cwd))) {
                    return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
                }
                const fileName = this._getSpawnFileName();
                const cp = external_child_process_namespaceObject.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
                let stdbuffer = '';
                if (cp.stdout) {
                    cp.stdout.on('data', (data) => {
                        if (this.options.listeners && this.options.listeners.stdout) {
                            this.options.listeners.stdout(data);
                        }
                        if (!optionsNonNull.silent && optionsNonNull.outStream) {
                            optionsNonNull.outStream.write(data);
                        }
                        stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.stdline) {
                                this.options.listeners.stdline(line);
                            }
                        });
                    });
                }
                let errbuffer = '';
                if (cp.stderr) {
                    cp.stderr.on('data', (data) => {
                        state.processStderr = true;
                        if (this.options.listeners && this.options.listeners.stderr) {
                            this.options.listeners.stderr(data);
                        }
                        if (!optionsNonNull.silent &&
                            optionsNonNull.errStream &&
                            optionsNonNull.outStream) {
                            const s = optionsNonNull.failOnStdErr
                                ? optionsNonNull.errStream
                                : optionsNonNull.outStream;
                            s.write(data);
                        }
                        errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
                            if (this.options.listeners && this.options.listeners.errline) {
                                this.options.listeners.errline(line);
                            }
                        });
                    });
                }
                cp.on('error', (err) => {
                    state.processError = err.message;
                    state.processExited = true;
                    state.processClosed = true;
                    state.CheckComplete();
                });
                cp.on('exit', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                cp.on('close', (code) => {
                    state.processExitCode = code;
                    state.processExited = true;
                    state.processClosed = true;
                    this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
                    state.CheckComplete();
                });
                state.on('done', (error, exitCode) => {
                    if (stdbuffer.length > 0) {
                        this.emit('stdline', stdbuffer);
                    }
                    if (errbuffer.length > 0) {
                        this.emit('errline', errbuffer);
                    }
                    cp.removeAllListeners();
                    if (error) {
                        reject(error);
                    }
                    else {
                        resolve(exitCode);
                    }
                });
                if (this.options.input) {
                    if (!cp.stdin) {
                        throw new Error('child process missing stdin');
                    }
                    cp.stdin.end(this.options.input);
                }
            }));
        });
    }
}
/**
 * Convert an arg string to an array of args. Handles escaping
 *
 * @param    argString   string of arguments
 * @returns  string[]    array of arguments
 */
function argStringToArray(argString) {
    const args = [];
    let inQuotes = false;
    let escaped = false;
    let arg = '';
    function append(c) {
        // we only escape double quotes.
        if (escaped && c !== '"') {
            arg += '\\';
        }
        arg += c;
        escaped = false;
    }
    for (let i = 0; i < argString.length; i++) {
        const c = argString.charAt(i);
        if (c === '"') {
            if (!escaped) {
                inQuotes = !inQuotes;
            }
            else {
                append(c);
            }
            continue;
        }
        if (c === '\\' && escaped) {
            append(c);
            continue;
        }
        if (c === '\\' && inQuotes) {
            escaped = true;
            continue;
        }
        if (c === ' ' && !inQuotes) {
            if (arg.length > 0) {
                args.push(arg);
                arg = '';
            }
            continue;
        }
        append(c);
    }
    if (arg.length > 0) {
        args.push(arg.trim());
    }
    return args;
}
class ExecState extends external_events_namespaceObject.EventEmitter {
    constructor(options, toolPath) {
        super();
        this.processClosed = false; // tracks whether the process has exited and stdio is closed
        this.processError = '';
        this.processExitCode = 0;
        this.processExited = false; // tracks whether the process has exited
        this.processStderr = false; // tracks whether stderr was written to
        this.delay = 10000; // 10 seconds
        this.done = false;
        this.timeout = null;
        if (!toolPath) {
            throw new Error('toolPath must not be empty');
        }
        this.options = options;
        this.toolPath = toolPath;
        if (options.delay) {
            this.delay = options.delay;
        }
    }
    CheckComplete() {
        if (this.done) {
            return;
        }
        if (this.processClosed) {
            this._setResult();
        }
        else if (this.processExited) {
            this.timeout = (0,external_timers_namespaceObject.setTimeout)(ExecState.HandleTimeout, this.delay, this);
        }
    }
    _debug(message) {
        this.emit('debug', message);
    }
    _setResult() {
        // determine whether there is an error
        let error;
        if (this.processExited) {
            if (this.processError) {
                error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
            }
            else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) {
                error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
            }
            else if (this.processStderr && this.options.failOnStdErr) {
                error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
            }
        }
        // clear the timeout
        if (this.timeout) {
            clearTimeout(this.timeout);
            this.timeout = null;
        }
        this.done = true;
        this.emit('done', error, this.processExitCode);
    }
    static HandleTimeout(state) {
        if (state.done) {
            return;
        }
        if (!state.processClosed && state.processExited) {
            const message = `The STDIO streams did not close within ${state.delay / 1000} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
            state._debug(message);
        }
        state._setResult();
    }
}
//# sourceMappingURL=toolrunner.js.map
;// CONCATENATED MODULE: ./node_modules/@actions/exec/lib/exec.js
var exec_awaiter = (undefined && undefined.__awaiter) || function (thisArg, _arguments, P, generator) {
    function adopt(value) { return value instanceof P ? value : new P(function (resolve) { resolve(value); }); }
    return new (P || (P = Promise))(function (resolve, reject) {
        function fulfilled(value) { try { step(generator.next(value)); } catch (e) { reject(e); } }
        function rejected(value) { try { step(generator["throw"](value)); } catch (e) { reject(e); } }
        function step(result) { result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected); }
        step((generator = generator.apply(thisArg, _arguments || [])).next());
    });
};


/**
 * Exec a command.
 * Output will be streamed to the live console.
 * Returns promise with return code
 *
 * @param     commandLine        command to execute (can include additional args). Must be correctly escaped.
 * @param     args               optional arguments for tool. Escaping is handled by the lib.
 * @param     options            optional exec options.  See ExecOptions
 * @returns   Promise<number>    exit code
 */
function exec(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        const commandArgs = argStringToArray(commandLine);
        if (commandArgs.length === 0) {
            throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
        }
        // Path to tool to execute should be first arg
        const toolPath = commandArgs[0];
        args = commandArgs.slice(1).concat(args || []);
        const runner = new ToolRunner(toolPath, args, options);
        return runner.exec();
    });
}
/**
 * Exec a command and get the output.
 * Output will be streamed to the live console.
 * Returns promise with the exit code and collected stdout and stderr
 *
 * @param     commandLine           command to execute (can include additional args). Must be correctly escaped.
 * @param     args                  optional arguments for tool. Escaping is handled by the lib.
 * @param     options               optional exec options.  See ExecOptions
 * @returns   Promise<ExecOutput>   exit code, stdout, and stderr
 */
function getExecOutput(commandLine, args, options) {
    return exec_awaiter(this, void 0, void 0, function* () {
        var _a, _b;
        let stdout = '';
        let stderr = '';
        //Using string decoder covers the case where a mult-byte character is split
        const stdoutDecoder = new StringDecoder('utf8');
        const stderrDecoder = new StringDecoder('utf8');
        const originalStdoutListener = (_a = options === null || options === void 0 ? void 0 : options.listeners) === null || _a === void 0 ? void 0 : _a.stdout;
        const originalStdErrListener = (_b = options === null || options === void 0 ? void 0 : options.listeners) === null || _b === void 0 ? void 0 : _b.stderr;
        const stdErrListener = (data) => {
            stderr += stderrDecoder.write(data);
            if (originalStdErrListener) {
                originalStdErrListener(data);
            }
        };
        const stdOutListener = (data) => {
            stdout += stdoutDecoder.write(data);
            if (originalStdoutListener) {
                originalStdoutListener(data);
            }
        };
        const listeners = Object.assign(Object.assign({}, options === null || options === void 0 ? void 0 : options.listeners), { stdout: stdOutListener, stderr: stdErrListener });
        const exitCode = yield exec(commandLine, args, Object.assign(Object.assign({}, options), { listeners }));
        //flush any remaining characters
        stdout += stdoutDecoder.end();
        stderr += stderrDecoder.end();
        return {
            exitCode,
            stdout,
            stderr
        };
    });
}
//# sourceMappingURL=exec.js.map

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/compat get default export */
/******/ (() => {
/******/ 	// getDefaultExport function for compatibility with non-harmony modules
/******/ 	__nccwpck_require__.n = (module) => {
/******/ 		var getter = module && module.__esModule ?
/******/ 			() => (module['default']) :
/******/ 			() => (module);
/******/ 		__nccwpck_require__.d(getter, { a: getter });
/******/ 		return getter;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(2957);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
