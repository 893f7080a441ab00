//! Constants as each language spells them, amid arithmetic that has nothing to do with hashing.

use super::*;

/// The first pair that breaks `hashes` must name them and no others, in every reading.
fn assert_first_pair_names(source: &str, syntax: Syntax, hashes: &[Constants]) {
    for (reading, mirrored) in [forward, backward, mirrored]
        .into_iter()
        .zip([false, false, true])
    {
        let room = Room {
            mirrored,
            ..LETTERS
        };
        let pair = first(source, syntax, room, |pair| {
            hashes.iter().all(|&hash| reading(pair, hash))
        });
        let mut named: Vec<_> = pair
            .hashes
            .iter()
            .map(|hash| (hash.base, hash.modulus))
            .collect();
        named.sort();
        assert_eq!(named, hashes);
    }
}

#[rstest]
#[case::literals("h = (h * 131 + c) % 1_000_000_007;", &[(131, M1)])]
#[case::base_first("h = (c + 0x83 * h).rem_euclid(0x3b9a_ca07);", &[(131, M1)])]
#[case::float("let m = 1e9 as i64 + 7; h = (h * 29 + c) % m;", &[(29, M1)])]
#[case::float_sum("let m = (1e9 + 9.0) as u64; h = (h * 29 + c) % m;", &[(29, M3)])]
#[case::pow("let m = 10_i64.pow(9) + 7; h = (h * 113 + c) % m;", &[(113, M1)])]
#[case::pow_function("let m = i64::pow(2, 31) - 1; h = (h * 113 + c) % m;", &[(113, M31)])]
#[case::limit("h = (h * 257 + c) % i32::MAX as i64;", &[(257, M31)])]
#[case::old_limit("h = (h * 257 + c) % (std::u64::MAX >> 3) as u128;", &[(257, M61)])]
#[case::limit_function("h = (h * 257 + c) % i32::max_value() as i64;", &[(257, M31)])]
#[case::not_zero("const M: u64 = !0 >> 3; h = (h * 257 + c) % M;", &[(257, M61)])]
#[case::combined("h = (h * B + c) % M; const M: u64 = 119 * K + 1; const K: u64 = 1 << 23; static B: u64 = K / 2 + 3;", &[(4_194_307, M2)])]
#[case::byte_literals("let b = (b'z' - b'a' + 2) as u64; h = (h * b + c) % 998244353;", &[(27, M2)])]
#[case::char_literal("h = (h * 'z' as u64 + c) % 998244353;", &[(122, M2)])]
#[case::tuple("let (b, m) = (37u64, 1_000_000_009u64); h = (h * b + c) % m;", &[(37, M3)])]
#[case::tuple_fields("const P: (u64, u64) = (37, 998244353); h = (h * P.0 + c) % P.1;", &[(37, M2)])]
#[case::compound("h *= 53; h += c; h %= 1_000_000_007;", &[(53, M1)])]
#[case::mutable("let mut b = 53; let mut m = 998244353; h = (h * b + c) % m;", &[(53, M2)])]
#[case::late("let b; b = 53; h = (h * b + c) % 998244353;", &[(53, M2)])]
#[case::shadowed("let b = 7; let b = b * 19; h = (h * b + c) % 998244353;", &[(133, M2)])]
#[case::powers("let mut p = vec![1]; p.push(p[n] * 61 % 998244353); h += c * p[n];", &[(61, M2)])]
#[case::fold("s.iter().fold(0, |h, &c| (h * 61 + c as u64) % 998244353);", &[(61, M2)])]
#[case::reduced_base("const M: u64 = 998244353; let b = 1_000_000_000_039 % M; h = (h * b + c) % M;", &[(1_000_000_000_039 % M2, M2)])]
#[case::arguments("fn f(s: &[u8], b: u64, m: u64) -> u64 { (h * b + c) % m } f(s, 911, 998244353);", &[(911, M2)])]
#[case::closure("let f = |b: u64, m: u64| (h * b + c) % m; f(911, 998244353);", &[(911, M2)])]
#[case::function_result("const fn m() -> u64 { return 998244353; } h = (h * 911 + c) % m();", &[(911, M2)])]
#[case::helper("fn mul(a: u64, b: u64) -> u64 { (a as u128 * b as u128 % ((1 << 61) - 1)) as u64 } h = mul(h, 1_000_000_000_000_000_003) + c;", &[(1_000_000_000_000_000_003, M61)])]
#[case::fields("impl H { fn new() -> Self { H { b: 101, m: 998244353, h: 0 } } fn push(&mut self) { self.h = (self.h * self.b + c) % self.m } }", &[(101, M2)])]
#[case::associated("impl H { const B: u64 = 101; const M: u64 = 998244353; fn f() { h = (h * Self::B + c) % H::M } }", &[(101, M2)])]
#[case::const_generics("struct H<const X: u64, const Y: u64>; impl<const B: u64, const M: u64> H<B, M> { fn f() { h = (h * B + c) % M } } type T = H<101, { 1e9 as u64 + 7 }>;", &[(101, M1)])]
#[case::modular_type("impl Mul for Z { fn mul(self, o: Z) -> Z { Z(self.0 * o.0 % 998244353) } } h = h * Z(10007) + Z(c);", &[(10007, M2)])]
#[case::tuple_struct("impl H { fn f(&self) { h = (h * self.0 + c) % self.1 } } H(10007, 998244353).f();", &[(10007, M2)])]
#[case::in_a_macro("assert!(seen.insert((h * 10007 + c) % 998244353), \"{}\", n);", &[(10007, M2)])]
#[case::own_macro("macro_rules! step { ($h:ident, $b:expr) => { $h = ($h * $b + c) % 998244353 }; } step!(h, 10007);", &[(10007, M2)])]
#[case::thread_local("thread_local! { static B: u64 = 10007; } h = (h * B.with(|b| *b) + c) % 998244353;", &[(10007, M2)])]
#[case::mersenne("const M: u64 = (1 << 61) - 1; let t = h as u128 * 1_000_003; h = (t >> 61) as u64 + (t as u64 & M);", &[(1_000_003, M61)])]
#[case::mersenne_in_halves(
    "const M: u64 = (1 << 61) - 1; const LOW: u64 = (1 << 31) - 1;
     fn mul(a: u64, b: u64) -> u64 {
         let (au, ad, bu, bd) = (a >> 31, a & LOW, b >> 31, b & LOW);
         let mid = ad * bu + au * bd;
         let x = au * bu * 2 + (mid >> 30) + ((mid & ((1 << 30) - 1)) << 31) + ad * bd;
         (x >> 61) + (x & M)
     }
     h = mul(h, 998_877_665_544_331) + c;",
    &[(998_877_665_544_331, M61)]
)]
#[case::doubling("fn mul(mut a: u64, mut b: u64) -> u64 { while b > 0 { if b & 1 == 1 { r = (r + a) % M } a = (a + a) % M; b >>= 1 } r } const M: u64 = (1 << 61) - 1; h = mul(h, 13331) + c;", &[(13331, M61)])]
#[case::subtraction_only("const M: u128 = 1_000_000_000_000_000_009; let t = h * 13331 + c; h = t - t / M * M;", &[(13331, 1_000_000_000_000_000_009)])]
#[case::mask("h = (h * 131 + c) & 0xffff_ffff_ffff;", &[(131, 1 << 48)])]
#[case::wrapping_u32("h = h.wrapping_mul(131).wrapping_add(c as u32);", &[(131, U32)])]
#[case::wrapping_u64("h = Wrapping(13331u64) * h + Wrapping(c);", &[(13331, U64)])]
#[case::wrapping_u128("h = u128::wrapping_mul(h, 0x1_0000_0000_0000_013b) + c;", &[((1 << 64) + 0x13b, U128)])]
#[case::wrapping_pow("h += c * 1_000_003u64.wrapping_pow(n as u32);", &[(1_000_003, U64)])]
#[case::plain_overflow("h = h * 1_000_000_007 + c as usize;", &[(M1, U64)])]
#[case::negative("h = h.wrapping_mul(-1_640_531_535i32) + c;", &[(2_654_435_761, U32)])]
#[case::even("h = h.wrapping_mul(256) + c as u64;", &[(256, U64)])]
#[case::within_alphabet("h = h * 10 + c as u64;", &[(10, U64)])]
#[case::two("h = (h * 2 + c) % 1_000_000_007;", &[(2, M1)])]
#[case::shift("h = (h << 8 | c) % 1_000_000_007;", &[(256, M1)])]
#[case::shift_add("h = (h << 5).wrapping_add(h).wrapping_add(c);", &[(33, U32)])]
#[case::shift_subtract("h = ((h << 5) - h + c) % 1_000_000_007;", &[(31, M1)])]
#[case::shift_assign("h += h << 7; h += c;", &[(129, U64)])]
#[case::sdbm("h = c + (h << 6) + (h << 16) - h;", &[(65599, U64)])]
#[case::double("h = (h * 31 + c) % 1_000_000_007; g = (g * 37 + c) % 998244353;", &[(31, M1), (37, M2)])]
#[case::one_base("h = (h * 131 + c) % 1_000_000_007; g = (g * 131 + c) % 998244353;", &[(131, M2), (131, M1)])]
#[case::one_modulus("const M: u128 = (1 << 61) - 1; h = (h * 131 + c) % M; g = (g * 137 + c) % M;", &[(131, M61), (137, M61)])]
#[case::half_wrapping("h = (h * 131 + c) % 998244353; g = g.wrapping_mul(137) + c;", &[(131, M2), (137, U64)])]
#[case::both_wrapping("h = h.wrapping_mul(131) + c; g = g.wrapping_mul(13331) + c;", &[(131, U64), (13331, U64)])]
#[case::double_compound("h = h * 31 + c; g = g * 37 + c; h %= 1_000_000_007; g %= 998244353;", &[(31, M1), (37, M2)])]
#[case::parallel_arrays("const M: [i64; 2] = [1_000_000_007, 998244353]; const B: [i64; 2] = [31, 37]; h[k] = (h[k] * B[k] + c) % M[k];", &[(31, M1), (37, M2)])]
#[case::two_objects("impl H { fn new(b: u64, m: u64) -> H { H { b, m } } fn f(&self) { h = (h * self.b + c) % self.m } } (H::new(31, 998244353), H::new(37, 1_000_000_009));", &[(31, M2), (37, M3)])]
#[case::double_helper("fn mul(a: u64, b: u64, m: u64) -> u64 { a * b % m } g = mul(g, 37, 998244353) + c; h = mul(h, 31, 1_000_000_007) + c;", &[(31, M1), (37, M2)])]
#[case::double_type("impl Mul for P { fn mul(self, o: P) -> P { P(self.0 * o.0 % 1_000_000_007, self.1 * o.1 % 998244353) } } h = h * P(31, 37) + P(c, c);", &[(31, M1), (37, M2)])]
#[case::triple("for (i, &(b, m)) in [(31, 1_000_000_007), (37, 998244353), (41, 1_000_000_009)].iter().enumerate() { h[i] = (h[i] * b + c) % m }", &[(31, M1), (37, M2), (41, M3)])]
#[case::zipped("vec![31, 37, 41].iter().zip([1_000_000_007, 998244353, 1_000_000_009]).map(|(b, m)| (h * b + c) % m);", &[(31, M1), (37, M2), (41, M3)])]
#[case::tuple_constants("const B: (u64, u64) = (131, 137); const M: (u64, u64) = (998244353, 1_000_000_009); let mul = |a: (u64, u64), b: (u64, u64)| (a.0 * b.0 % M.0, a.1 * b.1 % M.1); h = mul(h, B);", &[(131, M2), (137, M3)])]
#[case::one_base_two_calls("fn f(m: i64) -> i64 { (h * 26 + c) % m } (f(1_000_000_007), f(i32::MAX as i64));", &[(26, M1), (26, M31)])]
#[case::array_of_structs("const P: [P; 2] = [P { b: 31, m: 998244353 }, P { b: 37, m: 1_000_000_009 }]; P.map(|P { b, m }| (h * b + c) % m);", &[(31, M2), (37, M3)])]
#[case::generic_functions("fn f<const B: u64, const M: u64>() -> u64 { (h * B + c) % M } (f::<31, 998244353>(), f::<37, 1_000_000_009>());", &[(31, M2), (37, M3)])]
#[case::two_mersenne_hashes("const M: u64 = (1 << 61) - 1; fn mul(a: u64, b: u64) -> u64 { let t = a as u128 * b as u128; (t >> 61) as u64 + (t as u64 & M) } h = mul(h, 1_000_003) + c; g = mul(g, 1_000_033) + c;", &[(1_000_003, M61), (1_000_033, M61)])]
#[case::mixed_for_a_table("h = (h * 131 + c) % 998244353; let x = (h ^ h >> 31).wrapping_mul(0xbf58476d1ce4e5b9); (x ^ x >> 27).wrapping_mul(0x94d049bb133111eb);", &[(131, M2)])]
#[case::packed_into_one_key("h = (h * 131 + c) % 998244353; g = (g * 137 + c) % 1_000_000_009; seen.insert(h << 32 | g); seen.insert(h * 1_000_000_009 + g);", &[(131, M2), (137, M3)])]
#[case::successors("successors(Some(1u64), |p| Some(p * 257 % 998244353)).zip(s).map(|(p, &c)| p * c as u64).sum();", &[(257, M2)])]
#[case::scan("s.iter().scan(0u64, |h, &c| { *h = (*h * 257 + c as u64) % 998244353; Some(*h) });", &[(257, M2)])]
#[case::modular_power("fn pow(mut b: u64, mut e: usize) -> u64 { while e > 0 { r = r * b % 998244353; b = b * b % 998244353; e /= 2 } r } h += c * pow(257, n);", &[(257, M2)])]
#[case::renamed("mod c { pub const X: u64 = 257; } use c::X as B; h = (h * B + c) % 998244353;", &[(257, M2)])]
#[case::built_in_steps("let mut m = 1_000_000_000; m += 7; h = (h * 257 + c) % m;", &[(257, M1)])]
#[case::in_an_index("seen[(h * 257 + c) % 1_000_003] = true;", &[(257, 1_000_003)])]
#[case::in_a_condition("if n > 0 && { h = (h * 257 + c) % 998244353; h } == g {}", &[(257, M2)])]
#[case::drawn_from_a_list("let b = *[131, 137, 139, 149].choose(&mut rng).unwrap(); h = (h * b + c) % 998244353;", &[(131, M2), (137, M2), (139, M2), (149, M2)])]
fn rust(#[case] code: &str, #[case] hashes: &[Constants]) {
    let source = format!(
        "const LIMIT: usize = 100_005;
         fn attempt(s: &[u8], n: usize) {{
             let mut table = vec![[0; 26]; 2 * n + 1];
             let cell = table[n * 26 + 3][(s[0] - b'a') as usize % 26] + n / 2 * 3;
             let (mut h, mut g, mut k) = (0, 0, 0);
             h += s[0] as u64;
             {code}
         }}"
    );
    assert_first_pair_names(&source, Syntax::Rust, hashes);
}

#[rstest]
#[case::power("MOD = 10**9 + 7\nh = (h * 131 + ord(c)) % MOD", &[(131, M1)])]
#[case::float("mod = int(1e9) + 9\nh = (h * 29 + c) % mod", &[(29, M3)])]
#[case::rounded_float("mod = int(1e18 + 9)\nh = (h * 29 + c) % mod", &[(29, 1_000_000_000_000_000_000)])]
#[case::pow_function("q = pow(2, 31) - 1\nh = (h * 26 + c) % q", &[(26, M31)])]
#[case::maxsize("h = (h * 257 + c) % sys.maxsize", &[(257, (1 << 63) - 1)])]
#[case::beyond_64_bits("h = (h * 257 + c) % (2**64 + 1)", &[(257, U64 + 1)])]
#[case::mask("MASK = (1 << 64) - 1\nh = h * 1313 + c\nh &= MASK", &[(1313, U64)])]
#[case::mask_32("h = (h * 31 + c) & 0xFFFFFFFF", &[(31, U32)])]
#[case::ctypes("h = ctypes.c_uint64(h * 131 + c).value", &[(131, U64)])]
#[case::no_modulus("h = h * 10 + c", &[(10, U64)])]
#[case::unpacked("b, m = 37, 998_244_353\nh = (h * b + c) % m", &[(37, M2)])]
#[case::annotated("M: Final[int] = 998244353\nB: int = 53\nh = (h * B + c) % M", &[(53, M2)])]
#[case::modular_power("h += c * pow(257, i, 998244353)", &[(257, M2)])]
#[case::reduce("h = reduce(lambda x, y: (x * 26 + y) % (2**61 - 1), s, 0)", &[(26, M61)])]
#[case::named_lambda("step = lambda h, b, m: (h * b + c) % m\nstep(h, 911, 998244353)", &[(911, M2)])]
#[case::from_bytes("h = int.from_bytes(s.encode(), \"big\") % 998244353", &[(256, M2)])]
#[case::constructor("class H:\n  def __init__(self, s, b, m):\n    self.p, self.q = b, m\n  def push(self, c) -> None:\n    self.h = (self.h * self.p + c) % self.q\nH(s, 101, 998244353)", &[(101, M2)])]
#[case::defaults("def f(s: str, b: int = 101, m=10**9 + 9):\n  return (h * b + c) % m", &[(101, M3)])]
#[case::keywords("def f(s, b, m): return (h * b + c) % m\nf(s, m=998244353, b=101)", &[(101, M2)])]
#[case::class_constants("class H:\n  \"\"\"It's not 7 * h.\"\"\"\n  B = 101  # nor h * 9\n  M = 998244353\n  def f(self):\n    return (h * H.B + c) \\\n % self.M", &[(101, M2)])]
#[case::parallel_tuples("MODS = (10**9 + 7, 998244353)\nBASES = 31, 37\nh[k] = (h[k] * BASES[k] + c) % MODS[k]", &[(31, M1), (37, M2)])]
#[case::comprehension("h = [(x * b + c) % m for x, b, m in zip(h, [31, 37], [10**9 + 7, 998244353])]", &[(31, M1), (37, M2)])]
#[case::list_of_pairs("for i, (b, m) in enumerate([(31, 10**9 + 7), (37, 998244353), (41, 10**9 + 9)]):\n  h[i] = (h[i] * b + c) % m", &[(31, M1), (37, M2), (41, M3)])]
#[case::one_modulus("M, P = 10**9 + 7, (113, 109)\nfor i, p in enumerate(P):\n  h[i] = (h[i] * p + c) % M", &[(109, M1), (113, M1)])]
#[case::drawn_from_a_list("b = random.choice([131, 137, 139])\nh = (h * b + c) % 998244353", &[(131, M2), (137, M2), (139, M2)])]
fn python(#[case] code: &str, #[case] hashes: &[Constants]) {
    let code = code.replace('\n', "\n    ");
    let source = format!(
        "LIMIT = 100_005\ndef attempt(s: str, n: int) -> int:
    table = [[0] * 26 for _ in range(2 * n + 1)]
    cell = table[n * 26 + 3][(ord(s[0]) - ord('a')) % 26] + n // 2 * 3
    h = g = k = 0
    {code}"
    );
    assert_first_pair_names(&source, Syntax::Python, hashes);
}

#[rstest]
#[case::separators("const long long M = 1'000'000'007LL; h = (h * 131 + c) % M;", &[(131, M1)])]
#[case::float("static constexpr int M = 1e9 + 9, B = 29; h = (1LL * h * B + c) % M;", &[(29, M3)])]
#[case::cast_float("const ll M = (ll)1e18 + 9; h = ((__int128)h * 29 + c) % M;", &[(29, 1_000_000_000_000_000_009)])]
#[case::static_cast("auto m = static_cast<long long>(1e9) + 7; h = (h * 29 + c) % m;", &[(29, M1)])]
#[case::define("\n#define MOD 998244353\n#define BASE (100 + 31)\nh = (h * BASE + c) % MOD;", &[(131, M2)])]
#[case::define_with_arguments("\n#define MUL(a, b) \\\n ((a) * (b) % 998244353)\nh = MUL(h, 911) + c;", &[(911, M2)])]
#[case::braces("constexpr ll M{998244353}; const ll B(53); h = (h * B + c) % M;", &[(53, M2)])]
#[case::limit("h = (h * 257 + c) % INT_MAX;", &[(257, M31)])]
#[case::numeric_limits("h = (h * 257 + c) % std::numeric_limits<int>::max();", &[(257, M31)])]
#[case::unsigned_long_long("unsigned long long p = 13331; h[i + 1] = h[i] * p + s[i];", &[(13331, U64)])]
#[case::unsigned_int("unsigned h = 0; for (char c : s) h = h * 131u + c;", &[(131, U32)])]
#[case::wide("unsigned __int128 h = 0; h = h * 1000003 + c;", &[(1_000_003, U128)])]
#[case::shift_add("h = ((h << 5) + h) + c;", &[(33, U32)])]
#[case::mersenne("const ull M = (1ULL << 61) - 1; auto mul = [&](ull a, ull b) -> ull { __uint128_t t = (__uint128_t)a * b; ull r = (t >> 61) + (t & M); return r >= M ? r - M : r; }; h = mul(h, 1000003) + c;", &[(1_000_003, M61)])]
#[case::initialisers("struct H { ll p, q; H(const vector<pair<int, int>>& v, ll b, ll m) : p(b), q{m} {} ll f() const { return (h * p + c) % q; } }; H x(v, 101, 998244353);", &[(101, M2)])]
#[case::two_objects("class H { ll b, m; H(ll b, ll m) { this->b = b; this->m = m; } void f() { h = (h * b + c) % m; } }; H x(31, 998244353), y{37, 1000000009};", &[(31, M2), (37, M3)])]
#[case::templates("template <ll B, ll M = 998244353> struct H { void f() { h = (h * B + c) % M; } }; H<101> x;", &[(101, M2)])]
#[case::two_templates("template <int M, int B> struct H { void f() { h = (h * B + c) % M; } }; H<998244353, 31> x; H<1000000009, 37> y;", &[(31, M2), (37, M3)])]
#[case::aggregate("struct H { ll b, m; ll f() { return (h * b + c) % m; } }; H x = {101, 998244353};", &[(101, M2)])]
#[case::arrays("const int M[2] = {1000000007, 998244353}; array<ll, 2> B{31, 37}; h[k] = (h[k] * B[k] + c) % M[k];", &[(31, M1), (37, M2)])]
#[case::pairs("const pair<ll, ll> B = {31, 37}, M = make_pair(1e9 + 7, 998244353); h = (h * B.first + c) % M.first; g = (g * B.second + c) % M.second;", &[(31, M1), (37, M2)])]
#[case::bindings("vector<pair<int, int>> ps = {{31, 1e9 + 7}, {37, 998244353}}; for (const auto& [b, m] : ps) h = (h * b + c) % m;", &[(31, M1), (37, M2)])]
#[case::half_wrapping("h = (h * 131 + c) % 998244353; g = g * 137ULL + c;", &[(131, M2), (137, U64)])]
fn cpp(#[case] code: &str, #[case] hashes: &[Constants]) {
    let source = format!(
        "#include <vector>
         const int LIMIT = 100005;
         int attempt(const string& s, int n) {{
             vector<array<int, 26>> table(2 * n + 1);
             for (int i = 0; i < n; ++i) cell += table[i * 26 + 3][(s[0] - 'a') % 26] + n / 2 * 3;
             {code}
         }}"
    );
    assert_first_pair_names(&source, Syntax::Cpp, hashes);
}

#[rstest]
#[case::cast_float("final int mod = (int) 1e9 + 7; h = (h * 131 + c) % mod;", &[(131, M1)])]
#[case::cast_sum("long mod = (long) (1e9 + 9); h = (h * 131 + c) % mod;", &[(131, M3)])]
#[case::suffix("long m = 8_417_508_174_513L; h = (h * 165_131L + c) % m;", &[(165_131, 8_417_508_174_513)])]
#[case::math_pow("long m = (long) Math.pow(2, 32); h = (h * 26 + c) % m;", &[(26, U32)])]
#[case::limit("h = (h * 257 + c) % Integer.MAX_VALUE;", &[(257, M31)])]
#[case::floor_mod("h = Math.floorMod(h * 53 + s.charAt(i), 998244353);", &[(53, M2)])]
#[case::big_integer("BigInteger m = BigInteger.valueOf((1L << 61) - 1); h = h.multiply(BigInteger.valueOf(911)).add(c).mod(m);", &[(911, M61)])]
#[case::wrapping_long("long h = 0; for (char c : s.toCharArray()) h = h * 13331 + c;", &[(13331, U64)])]
#[case::wrapping_int("int h = 0; h = 37 * h + c;", &[(37, U32)])]
#[case::mask("h = (h * 131 + c) & 0xFFFFFFFFFFFFL;", &[(131, 1 << 48)])]
#[case::stream("s.chars().asLongStream().reduce(0, (h, c) -> (h * 61 + c) % 998244353);", &[(61, M2)])]
#[case::constructor("class H { final long p, q; H(Map<Long, Long> seen, long b, long m) { p = b; this.q = m; } long f() { return (h * p + c) % q; } } H x = new H(seen, 101, 998244353);", &[(101, M2)])]
#[case::record("record H(long b, long m) { long f() { return (h * b + c) % m; } } var x = List.of(new H(31, 998244353), new H(37, 1_000_000_009));", &[(31, M2), (37, M3)])]
#[case::arrays("long[] m = {1_000_000_007L, 998_244_353L}, b = new long[] {53, 97}; h[t] = (h[t] * b[t] + c) % m[t];", &[(53, M1), (97, M2)])]
#[case::string_hash_code("seen.add(s.substring(i, j).hashCode());", &[(31, U32)])]
#[case::arrays_hash_code("seen.add(Arrays.hashCode(window));", &[(31, U32)])]
#[case::objects_hash("seen.add(Objects.hash(window));", &[(31, U32)])]
#[case::hash_code_and_another("h = (h * 131 + c) % 998244353; seen.add(h + \":\" + t.hashCode());", &[(31, U32), (131, M2)])]
fn java(#[case] code: &str, #[case] hashes: &[Constants]) {
    let source = format!(
        "class Solution {{
             static final int LIMIT = 100_005;
             public int attempt(String s, int n) {{
                 int[][] table = new int[2 * n + 1][26];
                 for (int i = 0; i < n; i++) cell += table[i * 26 + 3][s.charAt(0) - 'a'] + n / 2 * 3;
                 {code}
             }}
         }}"
    );
    assert_first_pair_names(&source, Syntax::Java, hashes);
}
