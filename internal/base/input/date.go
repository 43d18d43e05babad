package input

import (
	"strconv"
	"strings"
	"time"

	"github.com/cfmmplanner/cfmm-planner/internal/base/pattern"
)

// DateOrder says how to read a date such as 03/04/2026. The zero value leaves it to the file.
type DateOrder string

// The two orders.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

// date is a calendar date as it was written, with its time of day in UTC.
type date struct {
	year, month, day int
	clock            time.Duration
	open             bool // day and month stand as in dd/mm/yyyy, but could be the other way round
	shortYear        bool
	hasClock         bool
}

var datePattern = pattern.New(`(?i)^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +)?` +
	`(\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?([-/., ]+)(\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ]+(\d{1,4})\.?` +
	`(?:(?:T|,? +)(\d{1,2})[:.](\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)? *([ap]m)?)?` +
	` *(?:Z|UTC|GMT)? *(?:([-+]\d\d):?(\d\d)?)?(?: *UTC)?$`)

func atoi(digits string) int {
	n, _ := strconv.Atoi(digits) // what is missing or a word counts as zero
	return n
}

func monthNumber(name string) int {
	for month := time.January; month <= time.December; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), strings.ToLower(name)) {
			return int(month)
		}
	}
	return atoi(name)
}

func splitDate(text string) (date, bool) {
	parts := datePattern().FindStringSubmatch(strings.Join(strings.Fields(text), " "))
	if parts == nil {
		return date{}, false
	}
	year, month, day := parts[4], parts[3], parts[1]
	var d date
	switch {
	case !isDigit(day[0]):
		month, day = day, month
	case len(day) == 4:
		year, day = day, year
	default:
		d.open = isDigit(month[0]) && !strings.Contains(parts[2], ".") // with points, the day is always first
	}
	d.year, d.month, d.day, d.shortYear = atoi(year), monthNumber(month), atoi(day), len(year) == 2
	if d.shortYear {
		d.year += 2000
	}
	d.hasClock = parts[5] != ""
	hour, minute, second := atoi(parts[5]), atoi(parts[6]), atoi(parts[7])
	valid := hour < 24 && minute < 60 && second <= 60 && d.year >= 1900
	if half := strings.ToLower(parts[8]); half == "pm" {
		hour = hour%12 + 12
	} else if half == "am" {
		hour %= 12
	}
	if strings.HasPrefix(parts[9], "-") {
		parts[10] = "-" + parts[10]
	}
	hour, minute = hour-atoi(parts[9]), minute-atoi(parts[10])
	d.clock = time.Duration((hour*60+minute)*60+second) * time.Second
	return d, valid
}

func (d date) time(order DateOrder) (time.Time, bool) {
	if d.open && order == MonthFirst {
		d.day, d.month = d.month, d.day
	}
	midnight := time.Date(d.year, time.Month(d.month), d.day, 0, 0, 0, 0, time.UTC)
	return midnight.Add(d.clock), int(midnight.Month()) == d.month && midnight.Day() == d.day
}

// countedTime reads a time that is one number, by its size: a spreadsheet's day count, yyyymmdd,
// or Unix time in seconds down to nanoseconds.
func countedTime(text string) (time.Time, bool) {
	const spreadsheetUnixDay, secondsADay = 25569, 86400
	if compact, err := time.Parse("20060102", text); err == nil {
		return compact, true
	}
	x, err := Float(text)
	if err != nil {
		return time.Time{}, false
	}
	if x >= 36526 && x < 73051 { // the years 2000 to 2099
		return time.Unix(int64((x-spreadsheetUnixDay)*secondsADay+0.5), 0).UTC(), true
	}
	for range 4 {
		if x >= 9e8 && x < 5e9 {
			return time.Unix(int64(x), 0).UTC(), true
		}
		x /= 1000
	}
	return time.Time{}, false
}

// IsDate reports whether text is a date that is written out, as opposed to one number.
func IsDate(text string) bool {
	_, ok := splitDate(text)
	return ok
}

// HasClock reports whether a date says its time of day, as Unix time does too.
func HasClock(text string) bool {
	const longestDay = len("20060102") // a spreadsheet's day count is shorter, and Unix time longer
	if d, ok := splitDate(text); ok {
		return d.hasClock
	}
	return len(text) > longestDay || strings.Contains(text, ".")
}

// Times reads a time from each row. Unless an order is given, a day above 12 in any row settles
// whether days or months come first in all of them.
func (t *Table) Times(cell func(Row) string, order DateOrder) ([]time.Time, error) {
	dates := make([]date, len(t.Rows))
	times := make([]time.Time, len(t.Rows))
	years := map[int]bool{}
	for i, row := range t.Rows {
		var ok bool
		dates[i], ok = splitDate(cell(row))
		if !ok {
			times[i], ok = countedTime(cell(row))
		}
		if !ok {
			return nil, t.Errorf(row, "%.50q is not a date; write it as 2026-04-03", cell(row))
		}
		if dates[i].shortYear {
			years[dates[i].year] = true
		}
		switch d := dates[i]; {
		case len(years) > max(2, i/4):
			return nil, t.Errorf(row, "it is not clear which part of %.50q is the year; write it with four digits", cell(row))
		case order != "" || !d.open:
		case d.day > 12:
			order = DayFirst
		case d.month > 12:
			order = MonthFirst
		}
	}
	for i, d := range dates {
		row, ok := t.Rows[i], true
		if d.open && order == "" && d.day != d.month {
			return nil, t.Errorf(row, "the date %.50q is ambiguous, and no other row settles it; set date_order to %s or %s",
				cell(row), DayFirst, MonthFirst)
		}
		if times[i].IsZero() {
			times[i], ok = d.time(order)
		}
		if !ok {
			return nil, t.Errorf(row, "there is no date %.50q, read in the same order as the others", cell(row))
		}
	}
	return times, nil
}
