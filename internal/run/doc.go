// Package run holds what a call works with: its settings, the cores that its
// steps share, the caches, and the interfaces through which a backend offers
// extra speed. The backends import it, so it stands below them; package job puts
// it all together for one call.
package run
