package scenario

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
)

// YAML returns the scenario as a file that [Load] reads. It leaves out Picture.
func (s Scenario) YAML() []byte {
	return fmt.Appendf(nil, "version: %d\n%s\n", Version, strings.Join(yamlPairs(reflect.ValueOf(s)), "\n"))
}

// yamlPairs returns "key: value" for each field of a struct that is set.
func yamlPairs(v reflect.Value) (pairs []string) {
	for i := range v.NumField() {
		key, _, _ := strings.Cut(v.Type().Field(i).Tag.Get("yaml"), ",")
		if key != "" && key != "-" && !v.Field(i).IsZero() {
			pairs = append(pairs, key+":"+yamlValue(v.Field(i)))
		}
	}
	return pairs
}

func yamlValue(v reflect.Value) string {
	switch v = reflect.Indirect(v); v.Kind() {
	case reflect.Struct:
		return " {" + strings.Join(yamlPairs(v), ", ") + "}"
	case reflect.Slice:
		var list strings.Builder
		for i := range v.Len() {
			list.WriteString("\n  -" + yamlValue(v.Index(i)))
		}
		return list.String()
	case reflect.String:
		return " " + strconv.Quote(v.String())
	}
	return fmt.Sprint(" ", v)
}
