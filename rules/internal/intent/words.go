package intent

// The words that names are made of, by concept. A name is weak evidence: it may tip
// a finding that has other support, or hold one back. Each word has a test that needs it.
const (
	// Numbers.
	total    concept = "sum total subtotal add amount balance price cost score"
	amount   concept = "qty quantity count amount price cost total balance score age"
	operand  concept = "a b x y n num number qty quantity count amount price cost fee tax tip shipping salary bonus age width height hours"
	tally    concept = "count total length size num amount quantity index"
	count    concept = "count total"
	measure  concept = "length len size count per page width height step"
	masking  concept = "mask flag flags bit bits"
	version  concept = "version versions major minor patch"
	pixels   concept = "px"
	serial   concept = "port version seq id code year suffix key"
	digitRun concept = "unit suffix phone card account password style word house street"

	// Text.
	affix    concept = "unit units suffix prefix sign"
	address  concept = "host url uri dir"
	wording  concept = "prefix name label title id key url path dir host text tag code"
	display  concept = "value text html"
	sortable concept = "date time day month start end from name title label text html"
	dateText concept = "value val date day"
	typed    concept = "value val prompt question"
	program  concept = "function return var const let script exports onmessage"

	// Booleans.
	predicate concept = "is has can should"
	presence  concept = "debug verbose trace ci"

	// What code does.
	earlier   concept = "prev previous old cached"
	neighbour concept = "next last"
	caching   concept = "cache cached"
	throwing  concept = "throws throw rejects raises fails"
	asserting concept = "expect assert equal is"
	adding    concept = "push unshift add concat"
	failing   concept = "failed"
	waiting   concept = "stream readable bluebird promise then"
	typeTest  concept = "object array buffer boolean"
	attribute concept = "data aria href src disabled checked class"
)
