package unit

// A Project is what surrounds a file. Its answers depend on the files on disk
// alone: not on which of them are being checked, nor on the order of the questions.
type Project interface {
	// Import returns the project's own file that a specifier names, or nil.
	Import(from *Unit, specifier string) *Unit
}
