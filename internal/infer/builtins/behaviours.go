package builtins

// A behaviour is what a line with the verb `does` says of a function: that it has an
// effect which no signature can state, and for which inference has code.
const (
	AwaitAll       = "await-all"        // gives a promise of what its promises give
	Concat         = "concat"           // gives the elements of its receiver and arguments
	Filter         = "filter"           // gives the elements that pass its predicate
	Find           = "find"             // gives one of those
	Reduce         = "reduce"           // passes each result of its callback to the next call
	TextOfArgument = "text-of-argument" // gives its argument as text
	TextOfReceiver = "text-of-receiver" // gives its receiver as text
	Trim           = "trim"             // gives its receiver's text, of the same sort
	Replace        = "replace"          // gives that text with a part replaced
	Slice          = "slice"            // gives a stretch of it
	Split          = "split"            // gives its pieces
	CreateObject   = "create-object"    // makes an object with the given prototype
	CreateElement  = "create-element"   // makes the element that its argument names
	Select         = "select"           // finds the element that its selector or type argument names
	Iterate        = "iterate"          // is an array's only if it is given a function
	ReadBody       = "read-body"        // gives a promise only if its receiver came from one
	Assign         = "assign"           // changes its first argument, and only reads the others
	Wrap           = "wrap"             // lets other code reach its argument
	TestArray      = "test-array"       // tells whether its argument is an array
	TestContents   = "test-contents"    // tells nothing of its argument's type
	Flatten        = "flatten"          // gives the elements of the arrays among its elements
	QueryRows      = "query-rows"       // gives a promise if its one argument has a where clause
	MongooseModel  = "mongoose-model"   // makes a model whose documents follow a schema
	ListedFlags    = "listed-flags"     // parses arguments, and leaves as text those that its options list
	TypedFlags     = "typed-flags"      // parses arguments by the type that each is given
	DeclaredFlags  = "declared-flags"   // gives the options that its file declares
	ReadSetting    = "read-setting"     // gives what was set under a key
	ReactState     = "react-state"      // gives a state and its setter
	VueRef         = "vue-ref"          // gives a box that holds its argument
	VueComputed    = "vue-computed"     // gives a box that holds what its getter returns
	VueModel       = "vue-model"        // gives a box that holds what its type argument says
	VueReactive    = "vue-reactive"     // gives its argument, in which refs read as their values
	VueProps       = "vue-props"        // gives the props that its argument or type argument declares
	SvelteStore    = "svelte-store"     // gives a store that holds its argument
	SvelteProps    = "svelte-props"     // gives the props of the component
)
