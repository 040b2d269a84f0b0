//go:build !linux

package main

// findRoom knows of no limit here.
func findRoom(int64) room { return room{} }
