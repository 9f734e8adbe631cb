package jsdoc

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"testing"
)

func TestTypedefs(t *testing.T) {
	for program, want := range map[string]string{
		"/** @typedef {string | number} Id */":                                       "Id = string | number",
		"/** @typedef Id\n@type {string} */":                                         "Id = string",
		"/** @typedef {Object} Bare */":                                              "Bare = unknown",
		"/** @typedef {Object} A\n@property {1} a\n@typedef B\n@prop {2} [b] */":     "A = {a: 1}; B = {b?: 2}",
		"/** @typedef A\n@prop {Object} a\n@prop {1} a.b\n@prop c */":                "A = {a: {b: 1}, c: unknown}",
		"/** @callback C\n@param {Object} a\n@param {1} a.b\n@returns {2} */":        "C = (a: {b: 1}) => 2",
		"/** @callback C\n@param {...1} a */":                                        "C = (...a: Array<1>) => unknown",
		"/** @typedef {1} Twice */ { /** @typedef {2} Twice */ }":                    "Twice = unknown",
		"/** @import {A, B as C} from './m' */":                                      "A = import('./m').A; C = import('./m').B",
		"/** @import D, {\n * A,\n * } from \"m\" */":                                "A = import('m').A; D = import('m').default",
		"/** @import * as ns from './m' */":                                          "ns = import('./m')",
		"/** @import {A} */":                                                         "",
		"/** @typedef {Date} */":                                                     "",
		"/* @typedef {1} A */ '/** @typedef {1} B */' // /** @typedef {1} C */ \n 1": "",
	} {
		typedefs := Typedefs(parse(t, program))
		var got []string
		for _, name := range slices.Sorted(maps.Keys(typedefs)) {
			got = append(got, name+" = "+typedefs[name].Type().String())
		}
		if got := strings.Join(got, "; "); got != want {
			t.Errorf("%q: got %s, want %s", program, got, want)
		}
	}
}

func TestTypedefHasItsParametersAndPlace(t *testing.T) {
	const program = "/** @template K, V\n * @typedef {Map<K, V>} Table of rows */"
	table := Typedefs(parse(t, program))["Table"]
	if !slices.Equal(table.TypeParams, []string{"K", "V"}) || program[table.At.Start:table.At.End] != "@typedef {Map<K, V>} Table" {
		t.Errorf("got %+v", table)
	}
}

func TestTypedefIsParsedOnce(t *testing.T) {
	typedef := Typedefs(parse(t, "/** @typedef {Array<Date>} Dates */"))["Dates"]
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if first := typedef.Type(); first != typedef.Type() {
				t.Error("there are two types")
			}
		})
	}
	group.Wait()
}
