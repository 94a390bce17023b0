// What the server sends. Each mirrors a record of its `view` package.

/**
 * @typedef {{setting: string, value: string}} Choice
 * @typedef {{purpose: string, changes: Choice[], replaced: Choice[]}} Offer
 * @typedef {{number: number, header: string, role: string, seemed: string}} Column
 * @typedef {{name: string, place: string, nearest: string[]}} UnknownName
 * @typedef {{header: string, values: string[], choices: string[]}} Attribute
 * @typedef {{name: string, min: number, max: number | null, teams: number, required: boolean, cells: string[]}} Place
 *
 * @typedef {object} Reading
 * @property {number} serial
 * @property {{headline: string, text: string, offers: Offer[], blamed: Choice[]} | null} question
 * @property {{text: string, offers: Offer[], listsColumns: boolean}[]} notes
 * @property {Column[]} columns
 * @property {UnknownName[]} unknownNames
 * @property {string[]} people
 * @property {Attribute[]} attributes
 * @property {string[]} asked
 * @property {boolean} hasScores
 * @property {boolean} hasAvoidList
 * @property {number} teamSize
 * @property {Place[]} places
 * @property {string[]} placeColumns
 * @property {string[]} closedPlaces
 * @property {{place: string, rank: number}[][]} choices
 * @property {boolean} hasChoices
 * @property {Described[]} described
 *
 * @typedef {object} Described
 * @property {string} id
 * @property {string} topic
 * @property {'switch' | 'file' | 'value' | 'values'} takes
 * @property {string} label
 * @property {string} hint
 * @property {{value: string, label: string}[]} choices
 */

/**
 * @typedef {{name: string, made: number, met: number, locked: boolean} & Seat} Member
 * @typedef {{rank: number, outside: boolean, pinned: boolean}} Seat
 * @typedef {{name: string, parts: {found: string, allowed: string}[], kept: boolean, preferred: boolean}} Line
 * @typedef {{waiting: boolean, size: Line | null, makeUp: Line[], shared: Record<string, string[]>}} MakeUp
 * @typedef {{label: string, name: string, place: string, members: Member[]} & MakeUp} Team
 * @typedef {{total: number, gain: number, mostGain: number, breakAway: Record<string, number>}} Figures
 * @typedef {{people: string[], text: string, involved: string[]}} Breach
 * @typedef {{name: string, least: number, most: number | null, teams: number, running: number} & Demand} PlaceUse
 * @typedef {{first: number, seats: number}} Demand
 * @typedef {{incomplete: boolean, places: PlaceUse[], choicesMet: number[], outside: string[]}} Allocation
 * @typedef {{total: number, lostLastWish: string[], newBreaches: Breach[]}} Difference
 * @typedef {{sentences: string[], difference: Difference, before: Figures}} Change
 * @typedef {{figures: Figures, proven: boolean, shown: boolean}} Point
 * @typedef {{one: string, other: string, together: boolean, aboutPlace: boolean}} Question
 * @typedef {{kind: 'solve' | 'frontier' | 'why' | 'plan' | 'score', seconds: number, stopping: boolean}} Job
 * @typedef {{rules: string[], blamed: string[], locks: boolean, sizes: string | null}} RuleCheck
 * @typedef {{id: string, survey: string | null, title: string, teams: number, published: boolean}} Shelved
 * @typedef {{folder: string, classes: (Shelved & {savedAt: number})[]}} Shelf
 * @typedef {{name: string, question: string, seated: boolean, likely: string[], candidates: string[]}} Missing
 * @typedef {{partner: string | null, team: string, action: string, effect: string, gain: boolean}} Swap
 * @typedef {{wishes: string[], wishedBy: string[], avoids: string[], swaps: Swap[]}} Person
 * @typedef {{figures: Figures, violations: number, breaches: number, withoutWish: number, waiting: string[]}} Side
 * @typedef {{sides: Side[], sentences: string[], moves: {person: string, from: string, to: string}[]}} Comparison
 * @typedef {{changes: string[], planned: boolean, ways: Way[], note: string | null}} Revision
 *
 * @typedef {object} Way
 * @property {string} title
 * @property {string} text
 * @property {string | null} sizes
 * @property {boolean} extra
 * @property {boolean} proven
 * @property {string[]} changes
 * @property {boolean} shown
 *
 * @typedef {object} Board
 * @property {Team[]} teams
 * @property {Figures} figures
 * @property {string} breakAway
 * @property {Breach[]} violations
 * @property {Breach[]} breaches
 * @property {Allocation | null} allocation
 *
 * @typedef {object} Answer
 * @property {Question} question
 * @property {string | null} obstacle
 * @property {string} arguments
 * @property {Proof} proof
 * @property {Board | null} board
 * @property {Change | null} change
 *
 * @typedef {object} Proof
 * @property {string} title
 * @property {string} text
 * @property {'optimal' | 'feasible' | 'infeasible' | 'unknown'} status
 * @property {number | null} gap
 * @property {number | null} bound
 * @property {boolean} fewestBreaches
 * @property {string | null} whyNoTeams
 * @property {string[]} notes
 */

/**
 * @typedef {object} Work
 * @property {string} id
 * @property {string} path
 * @property {string} survey
 * @property {string} title
 * @property {Record<string, string>} files
 * @property {Choice[]} settings
 * @property {number} alpha
 * @property {number} seconds
 * @property {boolean} canUndo
 * @property {boolean} canRedo
 * @property {string | null} undoing
 * @property {string | null} redoing
 * @property {Missing[]} missing
 * @property {string[]} versions
 * @property {Revision | null} revision
 * @property {number} serial
 * @property {Reading} reading
 * @property {string} arguments
 * @property {Board | null} board
 * @property {Proof | null} proof
 * @property {Proof | null} noTeams
 * @property {Change | null} change
 * @property {{complete: boolean, points: Point[]} | null} tradeOffs
 * @property {Answer | null} answer
 * @property {Job | null} job
 * @property {string | null} unsaved
 * @property {string | null} whyMoved
 * @property {string | null} failure
 */

/** @typedef {{order: number, work: Work | null, mostFileBytes: number}} Desk */

export {};
