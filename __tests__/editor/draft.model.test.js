// Two users' drafts of one record, with no DOM. The server has versions, rewrites text, fails, and answers late.
import fc from 'fast-check'
import { createDraft, hasUnsentEdits, next } from '../../src/editor/draft/draft'
import { findId } from '../../src/editor/draft/ids'
import { createConflictGuard } from '../../src/editor/saving/conflict'
import { lengthOf } from '../support/length'

const rules = { idOf: findId }
const USERS = ['a', 'b']
const LINES = ['line 1', 'line 2']
const KEYS = ['name', 'price', ...LINES]
const TEXTS = ['5', '-5', '5.00', ' 5', '1,50', '150', 'Al', 'al', 'Al ', 'caf\u00e9', 'cafe\u0301', '']
const MOVES = ['type', 'type', 'type', 'leave', 'save', 'save', 'autosave', 'serve', 'serve', 'serve', 'serve']
const RARE_MOVES = ['poll', 'poll', 'latePoll', 'wait', 'theirs', 'shuffle']
const step = fc.tuple(
  fc.constantFrom(...MOVES, ...RARE_MOVES),
  fc.constantFrom(...USERS),
  fc.constantFrom(...KEYS, 'name'),
  fc.nat(TEXTS.length * 5),
)

const tidy = (text) => (/^-?\d+$/.test(text.trim()) ? Number(text).toFixed(2) : text.trim().normalize())

const textIn = (record, key) => record[key] ?? record.lines.find(({ id }) => id === key).text
const withText = (record, key, text) =>
  key in record
    ? { ...record, [key]: text }
    : { ...record, lines: record.lines.map((line) => (line.id === key ? { ...line, text } : line)) }
const keyOfPath = ([first, second]) => second?.id ?? first

function createUser(record) {
  return {
    draft: createDraft(record),
    allows: createConflictGuard(),
    /** The newest record that has reached the page, and the one that it had when it last saved. */
    cache: record,
    outdated: undefined,
    savedAt: 0,
    /** The answers to its saves that are on their way. A page hears these before anything newer. */
    answers: [],
    unseenAnswers: new Set(),
    /** What it has typed and the server has yet to take, and the texts that it has knowingly replaced. */
    typed: {},
    replaces: Object.fromEntries(KEYS.map((key) => [key, []])),
  }
}

function play(steps, counts) {
  const lines = LINES.map((id) => ({ id, text: 'first' }))
  let record = { id: 1, version: 1, name: 'first', price: 'first', lines }
  const authors = []
  const users = { a: createUser(record), b: createUser(record) }
  const wire = []

  const tell = (user, event) => {
    user.draft = next(user.draft, { at: Date.now(), ...event }, rules)
  }
  function refresh(user, news) {
    if (news.version < user.cache.version) return
    user.cache = news
    // An answer that repeats a recent text passes for a late poll, so for ten seconds the next change is taken for it.
    if (!user.draft.running && Date.now() - user.savedAt > 10_000) user.unseenAnswers.clear()
    for (const key of user.unseenAnswers) user.replaces[key].push(textIn(news, key))
    tell(user, { type: 'saved-value', value: news })
  }

  function store(name, sent, replaces) {
    let stored = { ...sent, version: record.version + 1 }
    const author = { ...authors[record.version] }
    for (const key of KEYS) {
      const [before, after] = [textIn(record, key), tidy(textIn(sent, key))]
      stored = withText(stored, key, after)
      const isRewrittenAsEarlier = after !== textIn(sent, key) && [before, ...replaces[key]].includes(after)
      // A list that has been reordered is sent as one piece.
      if (isRewrittenAsEarlier) for (const it of LINES.includes(key) ? LINES : [key]) users[name].unseenAnswers.add(it)
      if (after === before) continue
      if (author[key] && author[key] !== name) {
        counts.replaced++
        expect(replaces[key], `${name} has overwritten ${key} unawares`).toContain(before)
      }
      author[key] = name
    }
    authors[stored.version] = author
    record = stored
  }

  function request(name, sent, replaces, luck) {
    const user = users[name]
    if (luck % 7 === 0 || sent.version !== record.version) {
      return () => {
        for (const key of KEYS) if (user.typed[key] === textIn(user.draft.saved, key)) delete user.typed[key]
        tell(user, { type: 'fail' })
        user.failed = sent
      }
    }
    user.outdated = record
    store(name, sent, replaces)
    user.answers.push(record)
    counts.saved++
    return () => {
      tell(user, { type: 'succeed' })
      user.savedAt = Date.now()
      for (const key of KEYS) {
        const isAnswered = user.cache.version > sent.version && user.typed[key] === tidy(textIn(sent, key))
        if (isAnswered || user.typed[key] === textIn(sent, key)) delete user.typed[key]
      }
    }
  }

  function save(name, isDeliberate) {
    const user = users[name]
    if (user.draft.running || !hasUnsentEdits(user.draft, rules)) return
    const { conflicts } = user.draft
    if (!user.allows(conflicts, { at: Date.now(), isDeliberate })) {
      counts.refused++
      user.told = conflicts
      return
    }
    for (const { path, value } of conflicts) {
      expect(user.told.map((it) => it.value)).toContainEqual(value)
      user.replaces[keyOfPath(path)]?.push(value)
    }
    tell(user, { type: 'send' })
    const [sent, replaces] = [user.draft.mine, structuredClone(user.replaces)]
    wire.push((luck) => wire.push(request(name, sent, replaces, luck)))
  }

  const moves = {
    type(name, key, dice) {
      const user = users[name]
      const [before, text] = [textIn(user.draft.shown, key), TEXTS[dice % TEXTS.length]]
      if (text === before) return
      if (user.focus !== key) tell(user, { type: 'leave' })
      user.focus = key
      const shown = textIn(user.draft.shown, key)
      // For ten seconds, the other's return to a text that this user has just replaced cannot be told from a late poll.
      const isNewEdit = user.typed[key] === undefined && Date.now() - user.savedAt > 10_000
      // Exactly what a failed save has sent is the user's own, whoever has saved it since.
      if (isNewEdit) user.replaces[key] = user.failed ? [textIn(user.failed, key)] : []
      user.replaces[key].push(shown, tidy(shown))
      tell(user, { type: 'edit', value: withText(user.draft.shown, key, text), isTyped: true })
      user.typed[key] = text
      user.atCaret = text
    },
    leave(name) {
      tell(users[name], { type: 'leave' })
      users[name].focus = undefined
    },
    shuffle(name) {
      const { shown } = users[name].draft
      tell(users[name], { type: 'edit', value: { ...shown, lines: shown.lines.toReversed() } })
    },
    theirs(name) {
      const user = users[name]
      if (!user.draft.conflicts.length) return
      for (const { path } of user.draft.conflicts) delete user.typed[keyOfPath(path)]
      tell(user, { type: 'resolve', choice: 'theirs' })
      user.focus = undefined
    },
    save: (name) => save(name, true),
    autosave: (name) => save(name, false),
    serve(name, _, dice) {
      if (dice % 3 === 0 && users[name].answers.length) refresh(users[name], users[name].answers.shift())
      else wire.splice(dice % (wire.length || 1), 1)[0]?.(dice)
    },
    poll(name) {
      refresh(users[name], users[name].answers.shift() ?? record)
    },
    latePoll(name) {
      const user = users[name]
      if (user.cache.version !== user.outdated?.version + 1) return
      counts.latePolls++
      tell(user, { type: 'saved-value', value: user.outdated })
      tell(user, { type: 'saved-value', value: user.cache })
    },
    wait(_, __, dice) {
      vi.advanceTimersByTime(dice % 5 ? 1100 : 11_000)
      for (const user of Object.values(users)) {
        // No poll is late by more than a moment.
        user.outdated = undefined
        tell(user, { type: 'wait' })
      }
    },
  }

  function run(move, name, key = 'name', dice = 1) {
    // An answer takes less than ten seconds.
    if (move === 'wait') for (const it of USERS) while (users[it].answers.length) moves.poll(it)
    const { base, caret } = users[name].draft
    const began = [
      textIn(base, key),
      ...caret.filter(({ path }) => keyOfPath(path) === key).map(({ before }) => before),
    ]
    moves[move](name, key, dice)
    for (const [who, user] of Object.entries(users)) {
      const { mine, shown, saved, conflicts, running } = user.draft
      for (const [field, text] of Object.entries(user.typed)) {
        // To type what was saved is to take the edit back.
        const isTakenBack = move === 'type' && who === name && field === key && !running && began.includes(text)
        const isSaved =
          !running && textIn(saved, field) === textIn(mine, field) && tidy(textIn(saved, field)) === tidy(text)
        if (isTakenBack || isSaved) delete user.typed[field]
        else expect(textIn(mine, field), `what ${who} has typed in ${field}`).toBe(text)
      }
      if (user.focus) expect(textIn(shown, user.focus), `the text at ${who}'s caret`).toBe(user.atCaret)
      for (const { path } of conflicts.filter((it) => KEYS.includes(keyOfPath(it.path)))) {
        expect(authors[user.cache.version][keyOfPath(path)], 'a conflict with their own save').not.toBe(who)
      }
    }
  }

  for (const it of steps) run(...it)
  // In the end each in turn insists on their own text.
  for (const name of USERS) {
    const user = users[name]
    const drain = () => {
      while (wire.length) run('serve', name, 'name', 1)
      while (user.answers.length || user.cache !== record) run('poll', name)
    }
    drain()
    const typed = Object.entries(user.typed)
    for (let round = 0; round < 2; round++) {
      run('wait', name, 'name', 1)
      run('save', name)
      drain()
    }
    for (const [key, text] of typed) expect(textIn(record, key)).toBe(tidy(text))
  }
}

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

test('with default options, no edit of either user is lost unless one of them was told and chose so', () => {
  const counts = { saved: 0, refused: 0, replaced: 0, latePolls: 0 }
  const steps = fc.array(step, { minLength: 1, maxLength: 150, size: 'max' })
  fc.assert(
    fc.property(steps, (it) => play(it, counts)),
    { seed: 20261231, numRuns: lengthOf(400, 5000) },
  )
  expect(Math.min(...Object.values(counts))).toBeGreaterThan(50)
})
