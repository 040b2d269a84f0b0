// Package soak has only tests: those that hold for every public function alike.
// They fail each call at every point, feed it bad input and oversized requests,
// and run all of them at once from many goroutines.
//
// LASTDIGIT_LONG=1 selects the long forms.
package soak
