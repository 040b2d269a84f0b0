package expr_test

import (
	"context"
	"fmt"
	"io"
	"log"
	"math/big"
	"net/http"
	"net/http/httptest"
	"strings"
	"time"

	"github.com/lastdigit-go/lastdigit"
	"github.com/lastdigit-go/lastdigit/ball"
	"github.com/lastdigit-go/lastdigit/expr"
)

func Example_loan() {
	payment, _ := expr.Parse("r = rate/12; amount*r/(1 - (1 + r)^-months)")
	rate, _ := expr.Parse("0.05")
	cents, err := payment.Fixed(2, big.ToNearestAway, expr.Vars{
		"amount": expr.Int(big.NewInt(250_000)), "rate": rate, "months": expr.Int(big.NewInt(360)),
	})
	fmt.Println(cents, err)
	// Output: 1342.05 <nil>
}

func Example_reference() {
	exp, _ := expr.Parse("exp(x)")
	for _, x := range []float64{0.5, -745, 709.78, 710} {
		want, _ := exp.Float64(big.ToNearestEven, expr.Vars{"x": expr.Float(big.NewFloat(x))})
		fmt.Println(want)
	}
	// Output:
	// 1.6487212707001282
	// 5e-324
	// 1.7928227943945155e+308
	// +Inf
}

func Example_cancellation() {
	f, _ := expr.Parse("(1 - cos(x))/x^2")
	for _, input := range []string{"1e-4", "1e-8", "1e-100"} {
		x, _ := expr.Parse(input)
		digits, _ := f.Decimal(20, big.ToNearestEven, expr.Vars{"x": x})
		fmt.Println(digits)
	}
	// Output:
	// 0.49999999958333333347
	// 0.49999999999999999583
	// 0.50000000000000000000
}

func Example_fixedPoint() {
	price, _ := expr.Parse("sqrt(1.0001^n) * 2^96")
	for _, n := range []int64{-887272, 0, 1, 887272} {
		scaled, _ := price.Int(nil, big.ToPositiveInf, expr.Vars{"n": expr.Int(big.NewInt(n))})
		fmt.Println(scaled)
	}
	// Output:
	// 4295128739
	// 79228162514264337593543950336
	// 79232123823359799118286999568
	// 1461446703485210103244672773810124308346321380903
}

func Example_orbit() {
	c := ball.NewContext()
	defer c.Close()
	re, _ := expr.Parse("-0.743643887037158704752191506114774")
	im, _ := expr.Parse("0.131825904205311970493132056385139")
	var orbit []complex128
	err := c.Refine(53, 1<<16, func(prec int) bool {
		centre, z := c.Complex(), c.Complex()
		re.Enclose(c, &centre.Re, nil, prec)
		im.Enclose(c, &centre.Im, nil, prec)
		for orbit = orbit[:0]; len(orbit) < 3000; {
			point, decided := z.Mul(c, z, z, prec).Add(c, z, centre, prec).Complex128(c)
			if !decided {
				return false
			}
			orbit = append(orbit, point)
		}
		return true
	})
	fmt.Println(orbit[2999], err)
	// Output: (-0.3172639327901878-0.11451901253538888i) <nil>
}

func Example_server() {
	var language expr.Session
	if err := language.Allow("pi", "e", "sqrt", "exp", "log", "sin", "cos", "abs", "if"); err != nil {
		log.Fatal(err)
	}
	slots := make(chan struct{}, 8)
	handler := func(w http.ResponseWriter, r *http.Request) {
		text, err := io.ReadAll(http.MaxBytesReader(w, r.Body, 4096))
		if err != nil {
			http.Error(w, err.Error(), http.StatusRequestEntityTooLarge)
			return
		}
		slots <- struct{}{}
		defer func() { <-slots }()
		ctx, cancel := context.WithTimeout(r.Context(), 5*time.Second)
		defer cancel()
		var digits string
		f, err := language.Parse(string(text))
		if err == nil {
			digits, err = f.Decimal(30, big.ToNearestEven, nil, lastdigit.WithContext(ctx),
				lastdigit.WithMaxMemory(16<<20), lastdigit.WithMaxBits(1<<20), lastdigit.WithWorkers(1))
		}
		if err != nil {
			http.Error(w, err.Error(), http.StatusUnprocessableEntity)
			return
		}
		_, _ = fmt.Fprintln(w, digits)
	}

	for _, text := range []string{"exp(pi) - pi", "factor(2^1279 - 3)"} {
		w := httptest.NewRecorder()
		handler(w, httptest.NewRequest(http.MethodPost, "/", strings.NewReader(text)))
		fmt.Print(w.Code, " ", w.Body)
	}
	// Output:
	// 200 19.9990999791894757672664429847
	// 422 expr.Decimal: column 1: factor is not allowed here
}
