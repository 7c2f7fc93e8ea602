// Package accounting has only tests. They hold the readers to one rule: every
// value of an input is used, carried along or reported.
package accounting
