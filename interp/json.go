package interp

import (
	"bytes"
	"encoding/json"
)

// An Object is a JSON object that keeps the order of its members.
type Object []Member

// A Member is a key with a value that encoding/json can write.
type Member struct {
	Key   string
	Value any
}

// MarshalJSON writes the members in order, and leaves <, > and & as they are.
func (o Object) MarshalJSON() ([]byte, error) {
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	write := func(before string, value any) error {
		b.WriteString(before)
		if err := encoder.Encode(value); err != nil {
			return err
		}
		b.Truncate(b.Len() - 1) // the encoder's line end
		return nil
	}
	b.WriteByte('{')
	separator := ""
	for _, member := range o {
		if err := write(separator, member.Key); err != nil {
			return nil, err
		}
		if err := write(":", member.Value); err != nil {
			return nil, err
		}
		separator = ","
	}
	b.WriteByte('}')
	return b.Bytes(), nil
}
