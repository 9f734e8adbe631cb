package jsast

// For the tests of dialects, which need the package that finds a file's parts.
var (
	CheckInvariants = checkInvariants
	ReadCases       = readCases
)
