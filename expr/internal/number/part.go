package number

// A Part is a real number as text.
type Part struct {
	Digits string
	Radius string // set if the part is an enclosure
	Exact  bool   // Digits is the whole value
}

func (p Part) String() string {
	if p.Radius != "" {
		return p.Digits + " ± " + p.Radius
	}
	return p.Digits
}
