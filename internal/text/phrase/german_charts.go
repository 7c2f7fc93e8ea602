package phrase

// germanCharts has the words on a chart.
var germanCharts = []entry{}
