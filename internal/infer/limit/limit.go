// Package limit holds every bound on inference. Past a bound the answer is
// "unknown", so a bound can cost a finding but never make one.
package limit

// The work behind one answer.
const (
	// Depth bounds the chain of questions behind one answer, and so the stack.
	Depth = 600
	// ShortList is the length of a list that may be searched free of charge.
	ShortList = 64
)

// Fuel is the budget of a file of this many nodes for work that may repeat:
// calls in context, tracing and searches. It keeps the time linear.
func Fuel(nodes int) int { return 200_000 + 20*nodes }

// Retries is how many answers from inside cycles such a file may drop and work out again.
func Retries(nodes int) int { return 4_000 + nodes/64 }

// Values.
const (
	// Facts bounds a set. Few operands hold more, and none of those is worth a finding.
	Facts = 8
	// Elements is how many elements of a long literal stand for the rest.
	Elements = 64
	// Nesting is how many arrays deep the elements of elements are looked at.
	Nesting = 4
	// TableEntries bounds a literal whose entries are read with an unknown key.
	TableEntries = 16
)

// Calls.
const (
	// Frames is how many calls deep a function is evaluated with its arguments.
	Frames = 4
	// FrameNodes is the size of the largest function that is so evaluated.
	FrameNodes = 400
	// ReceiverNodes is the size of the largest function or component that a call is held against.
	ReceiverNodes = 6000
	// Callers is how many calls of one function are looked at for its parameters.
	Callers = 24
	// Arguments is the last position in a list that is looked at.
	Arguments = 32
	// GuardDepth bounds the nesting of a test, with the functions that it calls.
	GuardDepth = 6
)

// Variables and objects.
const (
	// Namesakes is how many writes of one variable, or uses of one property name, are looked at.
	Namesakes = 48
	// LoopStates bounds the way around a loop on which a counter is recognised.
	LoopStates = 64
	// Nearby is how many nodes of an assigned value are searched for the old one.
	Nearby = 24
	// Uses is how many places an object is followed to.
	Uses = 256
	// Path bounds the members in a chain such as a.b.c whose other reads are sought.
	Path = 4
	// Bases bounds a chain of base classes.
	Bases = 16
)

// Files.
const (
	// Files bounds those that one check reads, so that 12 bits can name each.
	Files = 1<<12 - 1
	// Candidates is how many files of the project are parsed for one name.
	Candidates = 64
	// Stars is how many files one name is sought in through `export *`.
	Stars = 400
)

// Types.
const (
	// Aliases bounds a chain of generic names that stand for one another.
	Aliases = 24
	// Intersection bounds the parts of an intersection.
	Intersection = 32
	// UnionMembers bounds a union, and the keys of a type that are spelled out.
	UnionMembers = 1024
	// TypeNesting is how deep within two types they are compared, and type arguments are read.
	TypeNesting = 4
	// TypeDepth bounds the chain of steps behind one type, and so the stack.
	TypeDepth = 120
	// TypeSteps is the budget of one question about a type.
	TypeSteps = 20_000
)

// TypeFuel is the budget of a file of this many nodes for all its questions about
// types. Each type that is made costs one, so it bounds their memory too.
func TypeFuel(nodes int) int { return 400_000 + nodes }
