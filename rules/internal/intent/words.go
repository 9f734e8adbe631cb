package intent

// The words that names are made of, by concept. A name is weak evidence: it may tip
// a finding that has other support, or hold one back. Each word has a test that needs it.
const (
	// Numbers.
	total    concept = "sum total subtotal amount"
	amount   concept = "quantity count amount price total"
	operand  concept = "a b num number quantity amount price"
	tally    concept = "count total"
	masking  concept = "mask flags"
	version  concept = "version"
	pixels   concept = "px"
	serial   concept = "port seq id year"
	digitRun concept = "phone word house"

	// Text.
	affix    concept = "unit suffix prefix"
	address  concept = "host url"
	wording  concept = "name label title id key text"
	display  concept = "value text"
	sortable concept = "date time start from name text"
	dateText concept = "value val"
	typed    concept = "value val prompt"
	program  concept = "function return var const"

	// Booleans.
	predicate concept = "is has can"
	presence  concept = "debug verbose ci"

	// What code does.
	earlier    concept = "prev previous old"
	throwing   concept = "throws throw rejects"
	asserting  concept = "expect assert"
	adding     concept = "push"
	failure    concept = "e err error"
	logging    concept = "console log logger"
	mentioning concept = "discord" // its users, roles and channels print as mentions
	testing    concept = "it test"
	failing    concept = "failed"
	waiting    concept = "stream promise"
	typeTest   concept = "object array boolean"
	attribute  concept = "data aria"
)
