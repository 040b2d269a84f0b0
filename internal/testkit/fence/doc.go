// Package fence puts operands against unreadable pages, on Linux, so that
// assembly that reaches past one faults.
package fence
