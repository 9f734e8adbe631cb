package eval

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/coercelint/coercelint/coercion"
	"github.com/coercelint/coercelint/internal/text/wtf8"
)

// looseTime is the data of a Date whose time is not exact.
type looseTime struct {
	cause string
	valid bool // it is certainly not NaN
}

// moment is a time value, with what is known of it if it is not exact.
type moment struct {
	time value
	looseTime
}

func exactMoment(t float64) moment {
	const limit = 8.64e15
	if math.Abs(t) <= limit { // TimeClip
		return moment{time: num(float64(int64(t))), looseTime: looseTime{valid: true}}
	}
	return moment{time: nan()}
}

func looseMoment(cause string, valid bool) moment {
	return moment{coercion.Some(coercion.Number), looseTime{cause, valid}}
}

func (t moment) invalid() bool { return t.time.Exact() && !t.valid }

// timeValue returns t as a number for the program to use.
func (m *machine) timeValue(t moment) value {
	if t.cause != "" {
		m.dependOn(t.cause)
	}
	return t.time
}

func (o *object) moment() moment { return moment{o.slot, o.data.(looseTime)} }

func (o *object) setMoment(t moment) value {
	o.slot, o.data = t.time, t.looseTime
	return o.m.timeValue(t)
}

func dateBuiltins() (constructor, prototype *builtin) {
	constructor = &builtin{length: 7, call: constructDate, members: members{
		"now":   method(0, func(c call) value { return c.some(coercion.Number, onClock) }),
		"parse": method(1, func(c call) value { return c.timeValue(parseDate(c.toText(c.arg(0)))) }),
		"UTC":   method(7, func(c call) value { return exactMoment(c.dateFromArguments()).time }),
	}}
	timeValue := dateMethod(func(c call, t moment) value { return c.timeValue(t) })
	localText := dateText(func(c call, _ moment) value { return c.some(coercion.String, onTimeZone) })
	localeText := varying(func(c call) { c.receiver("Date") }, coercion.String, onLocale)
	localNumber := dateMethod(func(c call, t moment) value {
		if t.invalid() {
			return nan()
		}
		return c.some(coercion.Number, onTimeZone)
	})
	prototype = &builtin{unmodelled: "setYear toTemporalInstant", members: members{
		"getTime":            timeValue,
		"valueOf":            timeValue,
		"getTimezoneOffset":  localNumber,
		"getDay":             localNumber,
		"getYear":            localNumber,
		"getUTCDay":          utcGetter(func(t float64) float64 { return float64(utc(t).Weekday()) }),
		"setTime":            method(1, func(c call) value { c.effects++; return c.receiver("Date").setMoment(c.toMoment(c.arg(0))) }),
		"toDateString":       localText,
		"toTimeString":       localText,
		"toLocaleDateString": localeText,
		"toLocaleString":     localeText,
		"toLocaleTimeString": localeText,
		"toString":           dateText(func(c call, _ moment) value { return c.localDateText() }),
		"toUTCString":        dateText(func(c call, t moment) value { return c.formatDate(t, httpDate) }),
		"toGMTString":        alias("Date.prototype", "toUTCString"),
		"toISOString":        dateMethod(toISOString),
		"toJSON":             method(1, dateToJSON),
		"@@toPrimitive":      {attributes: configurable, length: 1, call: func(c call) value { return c.must(c.model.DateToPrimitive(c.this, c.arg(0))) }},
	}}
	for field, name := range strings.Fields("FullYear Month Date Hours Minutes Seconds Milliseconds") {
		prototype.members["get"+name] = localNumber
		prototype.members["getUTC"+name] = utcGetter(func(t float64) float64 { return splitDate(t)[field] })
		prototype.members["set"+name] = dateSetter(field, true)
		prototype.members["setUTC"+name] = dateSetter(field, false)
	}
	return constructor, prototype
}

func constructDate(c call) value {
	if c.newTarget == nil {
		c.dependOn(onClock)
		return c.localDateText()
	}
	t := looseMoment(onClock, true)
	switch {
	case len(c.args) > 1:
		t = localMoment(c.dateFromArguments())
	case len(c.args) == 0:
	case hasClass(c.args[0], "Date"):
		t = asObject(c.args[0]).moment()
	default:
		if v := c.must(c.model.ToPrimitive(c.args[0], coercion.HintDefault)); is(v, coercion.String) {
			t = parseDate(c.toText(v))
		} else {
			t = c.toMoment(v)
		}
	}
	o := c.newObject("Date", c.prototypeFor(c.newTarget, "Date"))
	o.slot, o.data = t.time, t.looseTime
	return o.value()
}

func (m *machine) toMoment(v value) moment {
	if t, ok := m.toNumber(v).Float(); ok {
		return exactMoment(t)
	}
	return looseMoment("", false)
}

// localMoment is the moment at which the user's clock shows the time t.
func localMoment(t float64) moment {
	if math.IsNaN(t) {
		return exactMoment(t)
	}
	return looseMoment(onTimeZone, math.Abs(t) < 8e15)
}

func (m *machine) localDateText() value {
	m.dependOn(onTimeZone)
	return coercion.DateText()
}

func dateMethod(f func(c call, t moment) value) member {
	return method(0, func(c call) value { return f(c, c.receiver("Date").moment()) })
}

// dateText is a method that gives text for a valid Date.
func dateText(f func(c call, t moment) value) member {
	return dateMethod(func(c call, t moment) value {
		switch c.timeValue(t); {
		case t.invalid():
			return str("Invalid Date")
		case !t.valid:
			return coercion.Some(coercion.String)
		}
		return f(c, t)
	})
}

func (m *machine) formatDate(t moment, format func(float64) string) value {
	if ms, ok := m.timeValue(t).Float(); ok {
		return str(format(ms))
	}
	return exactly(coercion.Some(coercion.String), t.valid)
}

func toISOString(c call, t moment) value {
	if t.invalid() {
		panic(c.rangeError("an invalid Date has no ISO text"))
	}
	return c.formatDate(t, isoDate)
}

func dateToJSON(c call) value {
	o := c.toObject(c.this).value()
	if t := c.must(c.model.ToPrimitive(o, coercion.HintNumber)); is(t, coercion.Number) && !isFinite(exactNumber(t)) {
		return null()
	}
	return c.callMethod(o, "toISOString")
}

func utcGetter(field func(t float64) float64) member {
	return dateMethod(func(c call, t moment) value {
		if ms, ok := c.timeValue(t).Float(); ok && t.valid {
			return num(field(ms))
		}
		return t.time
	})
}

// dateSetter sets a field, and optionally the later ones of the day or of the time.
func dateSetter(field int, local bool) member {
	count := 7 - field
	if field < 3 {
		count = 3 - field
	}
	return method(count, func(c call) value {
		o := c.receiver("Date")
		before := o.moment()
		var given []float64
		for i := range max(1, min(count, len(c.args))) {
			given = append(given, c.toFloat(stable(c.arg(i))))
		}
		c.effects++
		t, exact := c.timeValue(before).Float()
		switch {
		case slices.ContainsFunc(given, math.IsNaN) || before.invalid() && field > 0:
			return o.setMoment(exactMoment(math.NaN()))
		case local:
			return o.setMoment(looseMoment(onTimeZone, false))
		case !exact:
			return o.setMoment(looseMoment(before.cause, false))
		case before.invalid():
			t = 0
		}
		fields := splitDate(t)
		copy(fields[field:], given)
		return o.setMoment(exactMoment(joinDate(fields)))
	})
}

func (c call) dateFromArguments() float64 {
	fields := dateFields{math.NaN(), 0, 1}
	for i, arg := range c.args[:min(len(c.args), len(fields))] {
		fields[i] = c.toFloat(arg)
	}
	if year := math.Trunc(fields[0]); year >= 0 && year <= 99 {
		fields[0] = 1900 + year
	}
	return joinDate(fields)
}

// dateFields is a year, a month from 0, a day, hours, minutes, seconds and milliseconds.
type dateFields [7]float64

func utc(t float64) time.Time { return time.UnixMilli(int64(t)).UTC() }

func splitDate(ms float64) (fields dateFields) {
	t := utc(ms)
	for i, field := range [...]int{t.Year(), int(t.Month()) - 1, t.Day(), t.Hour(), t.Minute(), t.Second(), t.Nanosecond() / 1e6} {
		fields[i] = float64(field)
	}
	return fields
}

// joinDate is MakeDate, with MakeDay and MakeTime.
func joinDate(f dateFields) float64 {
	if slices.ContainsFunc(f[:], func(field float64) bool { return !isFinite(field) }) {
		return math.NaN()
	}
	total := 0.0
	for i, unit := range [...]float64{4e10, 4e9, 864e5, 36e5, 6e4, 1e3, 1} {
		f[i] = math.Trunc(f[i])
		if math.Abs(f[i]*unit) > 1.2e16 || i > 1 && math.Abs(f[i]*unit) > 1e15 {
			panic(unknown("depends on how the engine rounds a huge part of a date"))
		}
		if i > 1 {
			total += f[i] * unit
		}
	}
	return float64(time.Date(int(f[0]), time.Month(f[1]+1), 0, 0, 0, 0, 0, time.UTC).UnixMilli()) + total
}

func isoDate(ms float64) string {
	t, year := utc(ms), "%04d"
	if t.Year() < 0 || t.Year() > 9999 {
		year = "%+07d"
	}
	return fmt.Sprintf(year, t.Year()) + t.Format("-01-02T15:04:05.000Z")
}

func httpDate(ms float64) string { return utc(ms).Format("Mon, 02 Jan 2006 15:04:05 GMT") }

// parseDate reads the specification's own format. Engines accept many others, each
// in its own way, but none that has no digit.
func parseDate(text string) moment {
	if !strings.ContainsAny(text, "0123456789") {
		return exactMoment(math.NaN())
	}
	text, shift := foldYear(text)
	for _, day := range [...]string{"2006", "2006-01", "2006-01-02"} {
		for _, clock := range [...]string{"", "T15:04", "T15:04:05", "T15:04:05.000", "T15:04:05.000000"} {
			for _, zone := range [...]string{"", "Z", "-07:00"} {
				if len(day)+len(clock)+len(zone) != len(text) || clock == "" && zone != "" {
					continue
				}
				layout := day + clock + zone
				t, err := time.Parse(layout, text)
				_, offset := t.Zone()
				switch ms := float64(t.UnixMilli()) + shift; {
				case err != nil || t.Format(layout) != text || max(offset, -offset) >= 24*3600:
				case clock != "" && zone == "":
					return localMoment(ms)
				default:
					return exactMoment(ms)
				}
			}
		}
	}
	return looseMoment(onDateFormat, false)
}

// foldYear replaces a year with a sign and six digits, which package time cannot
// read, by one with the same calendar. It returns the milliseconds between them.
func foldYear(text string) (folded string, shift float64) {
	const cycle, cycleDays = 400, 146097
	year, err := strconv.Atoi(wtf8.Cut(text, 7))
	if err != nil || len(text) < 7 || countDigits(text, 10) > 0 || strings.HasPrefix(text, "-000000") {
		return text, 0
	}
	like := 2000 + year%cycle
	return strconv.Itoa(like) + text[7:], float64((year-like)/cycle) * cycleDays * 864e5
}
