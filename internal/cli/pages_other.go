//go:build !linux

package cli

// preferHugePages has nothing to ask of this system.
func preferHugePages() {}

func spareAddressSpace() {}
