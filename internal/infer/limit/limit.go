// Package limit holds every bound on inference. Past a bound, the answer is unknown.
package limit

// Namesakes is how many uses of one name are worth looking through.
const Namesakes = 48
