package infer

// A table maps small numbers to remembered answers. It is filled a page at a
// time, since little of an imported file is ever asked about.
type table struct{ pages []*page }

const pageSize = 64

type page [pageSize]slot

func (in *Info) newTable(size int) table { return table{in.pageLists.Take(size/pageSize + 1)} }

func (in *Info) entry(t table, index int) *slot {
	p := &t.pages[uint(index)/pageSize]
	if *p == nil {
		*p = &in.pages.Take(1)[0]
	}
	return &(*p)[uint(index)%pageSize]
}
