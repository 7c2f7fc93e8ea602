package phrase

// germanSolving has the six problems, their working and what can be wrong with them.
var germanSolving = []entry{}
