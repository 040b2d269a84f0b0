package main

import (
	"context"
	"errors"
	"io"
	"maps"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/peterh/liner"
	"github.com/spf13/cobra"
)

// interact reads lines from the terminal until it ends.
func (a *app) interact() error {
	a.interactive = true
	editor := liner.NewLiner()
	defer func() { _ = editor.Close() }()
	editor.SetCtrlCAborts(true)
	editor.SetMultiLineMode(true)
	editor.SetTabCompletionStyle(liner.TabPrints)
	editor.SetWordCompleter(a.completeWord)
	history := openHistory(editor)
	defer func() { _ = history.Close() }()

	// Between calculations an interrupt is caught and dropped.
	ignored := make(chan os.Signal, 1)
	signal.Notify(ignored, os.Interrupt)
	defer signal.Stop(ignored)

	a.warnf("lastdigit, at %d digits. Type help, or quit.\n", a.session.Format.Digits)
	for {
		// The faults of a conversation are not the program's.
		a.status = 0
		line, err := editor.Prompt("> ")
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			continue
		case errors.Is(err, io.EOF):
			return a.println("")
		case err != nil:
			return err
		case strings.TrimSpace(line) == "":
			continue
		}
		editor.AppendHistory(line)
		if len(line) < longestRemembered {
			_, _ = history.WriteString(line + "\n")
		}
		ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
		err = a.execute(ctx, origin{text: line})
		if stop(); err != nil {
			return err
		}
	}
}

// longestRemembered is the length of line that the editor can read back.
const longestRemembered = 4000

// openHistory loads the history, and returns its file for appending. Where
// there is none it returns nil, whose methods fail harmlessly.
func openHistory(editor *liner.State) *os.File {
	path, chosen := os.LookupEnv("LASTDIGIT_HISTORY")
	if !chosen {
		dir, err := os.UserCacheDir()
		if err != nil {
			return nil
		}
		path = filepath.Join(dir, "lastdigit", "history")
		_ = os.MkdirAll(filepath.Dir(path), 0o700)
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o600)
	if err != nil {
		return nil
	}
	_, _ = editor.ReadHistory(file)
	return file
}

// completeWord offers the names that continue the word before the cursor.
func (a *app) completeWord(line string, cursor int) (head string, names []string, tail string) {
	runes := []rune(line)
	known := slices.Concat(functionNames(), a.session.Variables(), slices.Collect(maps.Keys(a.session.Definitions())), commandNames)
	head, names = completions(string(runes[:cursor]), known)
	return head, names, string(runes[cursor:])
}

// completions splits off the word that ends text, and returns the known names that start with it.
func completions(text string, known []string) (head string, names []string) {
	head = strings.TrimRightFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' })
	for _, name := range known {
		if strings.HasPrefix(strings.ToLower(name), strings.ToLower(text[len(head):])) {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return head, slices.Compact(names)
}

// completeExpression is the same for a shell.
func completeExpression(_ *cobra.Command, _ []string, text string) ([]string, cobra.ShellCompDirective) {
	head, names := completions(text, functionNames())
	if head == text {
		names = nil
	}
	for i := range names {
		names[i] = head + names[i]
	}
	return names, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}
