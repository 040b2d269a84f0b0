package main

import (
	"regexp"
	"strings"
	"unicode"
)

// isSpace takes in the invisible marks that come along with pasted text.
func isSpace(r rune) bool { return unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) }

// abridge shortens a piece of the input for a message.
func abridge(text string) string {
	const keep = 40
	if len(text) <= keep {
		return text
	}
	return strings.ToValidUTF8(text[:keep], "") + "…"
}

// message returns err without the names of the Go functions that it came through.
func message(err error) string {
	return regexp.MustCompile(`(^|: )([a-z]+(\.[A-Z]\w*)+: )+`).ReplaceAllString(err.Error(), "$1")
}

// visible keeps text from controlling a terminal.
func visible(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case isSpace(r):
			return ' '
		case !unicode.IsGraphic(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
