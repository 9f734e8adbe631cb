// Package infer works out what each expression can hold, and where that came from.
//
// It works on demand: asking for an operand follows the flow graph backwards to
// the writes, arguments, fields, annotations and imports that feed it. Every check
// has an [Info] of its own, which only reads the shared Units. So what is inferred
// for a file depends on no other check, and on no thread's timing.
//
// # Terms
//
// A value is a small set of facts, with the kinds of whatever else may arrive.
//
//   - A fact is one thing that was seen to arrive: a string, a Date, this function.
//     Only facts are evidence.
//   - Its mark tells apart values of one kind that coercion treats differently, such
//     as text that holds a number. Its traits say how it is known.
//   - Its origin is the node where it comes from, perhaps in another file.
//   - A value is open in the kinds that may arrive unseen. It is unknown if it is open
//     in all of them and has no fact.
//   - It is certain if nothing outside it arrives on any run. An annotation, a telling
//     name or a field that others may assign leaves it in doubt.
//
// # Files
//
//	info.go         How is an answer remembered?
//	expressions.go  What does this expression hold? The rest is reached from here.
//	operators.go    What does an operator give?
//	variables.go    Which writes reach this read?
//	narrow*.go      What is left of a value after a test?
//	targets.go      What does a declaration, assignment or pattern receive?
//	calls.go        What does a function in sight return?
//	parameters.go   What is a parameter given?
//	arguments.go    What does a function hold during one call from another file?
//	reads.go        Where else is this value read, and has it been tested?
//	this.go         What is the receiver?
//	fields.go       What does a property hold?
//	classes.go      Which members has a class, and what do they hold?
//	elements.go     What is in an array, Map or Set?
//	entries.go      What is in an object that serves as a table?
//	usage.go        Where does an object go, and who may change it?
//	imports.go      What does another file export?
//	project.go      What do files that are not imported say of this name?
//	annotations.go  What does an annotation or comment add?
//	declared.go     Which values have this type?
//	seen_types.go   Which type has this value?
//	library.go      What does a built-in give?
//	table.go        Which values have this type of the table?
//	overloads.go    Which signature does a call use?
//	behaviours.go   What does a built-in give that no signature can say?
//	requests.go     What may a server have done to a request?
//	captures.go     What does a regular expression capture?
//	model*.go       What does a framework do?
//	markup.go       What do Vue's and Svelte's bindings and boxes have in common?
//	props.go        What is a component file given?
//	sinks.go        Which arguments does a built-in convert?
//	conversion.go   How does this object convert?
//	describe.go     How is a value worded for an editor?
//
// Beneath it, value holds the sets, types the reader of types, memo the way to ask, limit
// every bound, unit and flow what is known of a file by itself, and builtins the
// table of libraries.
package infer
