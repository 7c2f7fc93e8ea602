package phrase

// germanClass has exercises, sheets, marks and the drill.
var germanClass = []entry{}
