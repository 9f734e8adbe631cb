package rules_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/coercelint/coercelint/analysis"
	"github.com/coercelint/coercelint/internal/config"
	"github.com/coercelint/coercelint/internal/driver/finding"
)

// A naming is a program in which @ stands for a name that decides whether there is a warning.
type naming struct{ code, names string }

const field = "document.querySelector('#box').value"

var tippingNames = []naming{
	{"const @ = " + field + " + " + field, "sum total subtotal amount"},
	{"(x, y) => { const low@ = x.trim(), high@ = y.trim(); return low@ < high@ }", "Quantity Count Amount Price Total"},
	{"const @1 = prompt(), @2 = prompt(); show(@1 + @2)", "a b num number quantity amount price"},
	{"(p) => <p>{p.@ && <b>{p.@}</b>}</p>", "replyCount total"},
	{"(x, @, y) => x & (@ === y)", "mask flags"},
	{"(all) => all.sort((p@, q@) => (p@.split('.')[0] < q@.split('.')[0] ? -1 : 1))", "Version"},
	{"(x) => { x.style.top = x.style.top * 2 + '@' }", "px"},
	{"(@) => 'Dear ' + +@.trim()", "name label title"},
	{"const @ = () => user.flag; if (@) go()", "isOpen hasRoom canEdit"},
	{"(x) => x.getAttribute('@-open') === undefined", "data aria"},
	{"(x, y) => { if (!x.indexOf(y)) x.@(y) }", "push"},
}

var excusingNames = []naming{
	{"const @ = 1; show('No ' + n + @)", "port seq id year"},
	{"const @Number = prompt(), b = prompt(); show(@Number + b)", "phone word house"},
	{"const @ = prompt(); show(@ + 1)", "unit suffix prefix host url"},
	{"(list) => { const @ = prompt(); show(@ + list.length) }", "name label title id key text"},
	{"const @ = prompt(), other = prompt(); show(@ < other)", "date time start from name text"},
	{"function work() {} run('@ x = ' + work)", "function return var const"},
	{"const on = process.env.@ || false; if (on) go()", "DEBUG VERBOSE CI"},
	{"const @ = new Date(a), now = new Date(b); show(@ === now)", "prev previous old"},
	{"t.@(() => 'a' + Symbol())", "throws toThrow rejects"},
	{"@([10, 9].sort())", "expect assert"},
	{"(x) => x.@.filter(async (y) => y)", "stream promise"},
	{"(x) => x.@ || typeof x === 'list'", "isObject isArray isBoolean"},
}

func TestNamesTipAndExcuse(t *testing.T) {
	warns := func(code, name string) bool {
		found := check(document("example.jsx", strings.ReplaceAll(code, "@", name)), config.Settings{})
		return slices.ContainsFunc(found, func(f finding.Finding) bool { return f.Level >= analysis.Warning })
	}
	for want, namings := range map[bool][]naming{true: tippingNames, false: excusingNames} {
		for _, n := range namings {
			if warns(n.code, "Thing") == want {
				t.Errorf("%s needs no telling name", n.code)
			}
			for name := range strings.FieldsSeq(n.names) {
				if warns(n.code, name) != want {
					t.Errorf("%s with %s: want a warning: %t", n.code, name, want)
				}
			}
		}
	}
}
