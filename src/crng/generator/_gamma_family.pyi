# Written by python -m tools.declarations. Do not edit.
# mypy: disable-error-code="overload-overlap"
from typing import Any, overload

from numpy.typing import ArrayLike, DTypeLike

from ..fill._types import Double, Doubles, Float32, Float32s, Real, Size

class GammaFamily:
    @overload
    def beta(
        self, a: Real, b: Real, size: None = ..., *, dtype: DTypeLike = ..., out: None = ...
    ) -> float:
        r"""Draw from a beta distribution on [0, 1].

        Parameters
        ----------
        a : float or array_like of floats
            The first shape :math:`a`. The mean is ``a / (a + b)``.
            It must be positive.
        b : float or array_like of floats
            The second shape :math:`b`.
            It must be positive.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
            Also with the message ``a and b must not both be infinite``.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The density is

        .. math:: f(x) = \frac{x^{a - 1} (1 - x)^{b - 1}}{B(a, b)}, \quad 0 \le x \le 1.

        A draw is one gamma variate over the sum of two. They are scaled so that they cannot both
        underflow.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.beta(2, 6, 10**6).mean().round(2))
        0.25
        """
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def chisquare(
        self, df: Real, size: None = ..., *, dtype: DTypeLike = ..., out: None = ...
    ) -> float:
        r"""Draw from a chi-square distribution.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom :math:`\nu`.
            It must be positive.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The density is

        .. math::

            f(x) = \frac{x^{\nu / 2 - 1} e^{-x / 2}}{2^{\nu / 2} \, \Gamma(\nu / 2)}, \quad x > 0.

        A draw is twice a gamma variate of shape ``df / 2``.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.chisquare(4, 10**6).mean().round(1))
        4.0
        """
    @overload
    def chisquare(
        self,
        df: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def chisquare(
        self,
        df: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def chisquare(
        self, df: ArrayLike, size: Size | None = ..., *, dtype: DTypeLike = ..., out: object = ...
    ) -> Any: ...
    @overload
    def erlang(
        self,
        k: Real,
        scale: Real = ...,
        size: None = ...,
        *,
        dtype: DTypeLike = ...,
        out: None = ...,
    ) -> float:
        r"""Draw the sum of ``k`` exponentials, which has an Erlang distribution.

        Parameters
        ----------
        k : float or array_like of floats
            The number :math:`k` of exponentials.
            It must be a whole number, at least 1.
        scale : float or array_like of floats, default 1.0
            The mean :math:`\theta` of each exponential.
            It must be non-negative.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
            Also with the message ``k must be a whole number``.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The density is

        .. math:: f(x) = \frac{x^{k - 1} e^{-x / \theta}}{(k - 1)! \, \theta^k}, \quad x > 0.

        A draw is made as in `gamma`, in a time that does not grow with ``k``.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.erlang(3, 0.5, 10**6).mean().round(1))
        1.5
        """
    @overload
    def erlang(
        self,
        k: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def erlang(
        self,
        k: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def erlang(
        self,
        k: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def f(
        self, dfnum: Real, dfden: Real, size: None = ..., *, dtype: DTypeLike = ..., out: None = ...
    ) -> float:
        r"""Draw from Fisher's F distribution.

        Parameters
        ----------
        dfnum : float or array_like of floats
            The degrees of freedom :math:`\nu_1` of the numerator.
            It must be positive.
        dfden : float or array_like of floats
            The degrees of freedom :math:`\nu_2` of the denominator.
            It must be positive.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The density is

        .. math::

            f(x) \propto x^{\nu_1 / 2 - 1} (\nu_2 + \nu_1 x)^{-(\nu_1 + \nu_2) / 2}, \quad x > 0.

        A draw is a ratio of two chi-squares, each over its degrees of freedom. They are scaled so
        that they cannot both underflow.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.f(5, 12, 10**6).mean().round(1))
        1.2
        """
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def gamma(
        self,
        shape: Real,
        scale: Real = ...,
        size: None = ...,
        *,
        dtype: DTypeLike = ...,
        out: None = ...,
    ) -> float:
        r"""Draw from a gamma distribution.

        Parameters
        ----------
        shape : float or array_like of floats
            The shape :math:`k`.
            It must be non-negative.
        scale : float or array_like of floats, default 1.0
            The scale :math:`\theta`, which is 1 over the rate. The mean is ``shape * scale``.
            It must be non-negative.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
            Also with the message ``shape * scale must not be 0 * inf``.
        TypeError
            If an argument has a type that is not allowed.

        See Also
        --------
        log_gamma : The logarithm, for shapes so small that a draw would underflow.

        Notes
        -----
        The density is

        .. math:: f(x) = \frac{x^{k - 1} e^{-x / \theta}}{\Gamma(k) \, \theta^k}, \quad x > 0.

        A draw is the cube of a shifted normal, which is accepted or rejected.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.gamma(2, 3, 10**6).mean().round(1))
        6.0
        """
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def generalized_inverse_gaussian(
        self,
        p: Real,
        a: Real,
        b: Real,
        size: None = ...,
        *,
        dtype: DTypeLike = ...,
        out: None = ...,
    ) -> float:
        r"""Draw from a generalized inverse Gaussian (GIG) distribution.

        Parameters
        ----------
        p : float or array_like of floats
            The index :math:`p`.
            It must be in [-1e300, 1e300].
        a : float or array_like of floats
            The factor :math:`a` of :math:`x` in the exponent. At 0, the distribution is an inverse
            gamma.
            It must be in [0, 1e300].
        b : float or array_like of floats
            The factor :math:`b` of :math:`1 / x` in the exponent. At 0, the distribution is a
            gamma.
            It must be in [0, 1e300].
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
            Also with the message ``a may be 0 only if p < 0, and b may be 0 only if p > 0``.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The density is

        .. math:: f(x) \propto x^{p - 1} \exp\left(-\frac{a x + b / x}{2}\right), \quad x > 0.

        This is SciPy's ``geninvgauss(p, sqrt(a * b), scale=sqrt(b / a))``. A draw is made by
        rejection on a logarithmic scale, in a time that is bounded over the whole range of
        parameters.

        References
        ----------
        Devroye, "Random variate generation for the generalized inverse Gaussian distribution",
        2014.

        Examples
        --------
        >>> print(rng.generalized_inverse_gaussian(-0.5, 1, 4, 10**6).mean().round(1))
        2.0
        """
    @overload
    def generalized_inverse_gaussian(
        self,
        p: ArrayLike,
        a: ArrayLike,
        b: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def generalized_inverse_gaussian(
        self,
        p: ArrayLike,
        a: ArrayLike,
        b: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def generalized_inverse_gaussian(
        self,
        p: ArrayLike,
        a: ArrayLike,
        b: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def inverse_gamma(
        self,
        shape: Real,
        scale: Real = ...,
        size: None = ...,
        *,
        dtype: DTypeLike = ...,
        out: None = ...,
    ) -> float:
        r"""Draw from an inverse gamma distribution.

        Parameters
        ----------
        shape : float or array_like of floats
            The shape :math:`\alpha`.
            It must be positive and finite.
        scale : float or array_like of floats, default 1.0
            The scale :math:`\beta`, as in SciPy's ``invgamma``. For ``shape > 1``, the mean is
            ``scale / (shape - 1)``.
            It must be positive and finite.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The density is

        .. math::

            f(x) = \frac{\beta^\alpha}{\Gamma(\alpha)} \, x^{-\alpha - 1} e^{-\beta / x}, \quad x >
            0.

        A draw is ``scale`` over a gamma variate. It stays right at a tiny shape, where that variate
        would underflow. A draw beyond the largest float is infinite, as about half of them are at
        ``shape = scale = 0.001``.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.inverse_gamma(4, 6, 10**6).mean().round(1))
        2.0
        """
    @overload
    def inverse_gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def inverse_gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def inverse_gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def log_gamma(
        self, shape: Real, size: None = ..., *, dtype: DTypeLike = ..., out: None = ...
    ) -> float:
        r"""Draw the logarithm of a gamma variate with scale 1.

        The result is finite even where the gamma variate itself would underflow to 0.

        Parameters
        ----------
        shape : float or array_like of floats
            The shape :math:`k`.
            It must be finite and at least 1e-305.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The density is

        .. math:: f(x) = \frac{\exp(k x - e^x)}{\Gamma(k)}.

        The factors of a gamma variate are added as logarithms. Below the smallest shape, the
        logarithm itself would overflow.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.log_gamma(1e-3, 10**6).mean().round(-2))
        -1000.0
        """
    @overload
    def log_gamma(
        self,
        shape: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def log_gamma(
        self,
        shape: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def log_gamma(
        self,
        shape: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def noncentral_chisquare(
        self, df: Real, nonc: Real, size: None = ..., *, dtype: DTypeLike = ..., out: None = ...
    ) -> float:
        r"""Draw from a noncentral chi-square distribution.

        Parameters
        ----------
        df : float or array_like of floats
            The degrees of freedom :math:`\nu`.
            It must be positive.
        nonc : float or array_like of floats
            The noncentrality :math:`\lambda`. The mean is ``df + nonc``.
            It must be non-negative.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        With :math:`g_\nu` for the density of a chi-square, the density is

        .. math::

            f(x) = \sum_{j = 0}^\infty \frac{e^{-\lambda / 2} (\lambda / 2)^j}{j!} \, g_{\nu + 2
            j}(x).

        A draw is a chi-square plus the square of a shifted normal. For ``df < 1``, it is a
        chi-square whose degrees of freedom come from a Poisson draw.

        References
        ----------
        Devroye, *Non-Uniform Random Variate Generation*, 1986.

        Examples
        --------
        >>> print(rng.noncentral_chisquare(3, 2, 10**6).mean().round(1))
        5.0
        """
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def noncentral_f(
        self,
        dfnum: Real,
        dfden: Real,
        nonc: Real,
        size: None = ...,
        *,
        dtype: DTypeLike = ...,
        out: None = ...,
    ) -> float:
        r"""Draw from a noncentral F distribution.

        Parameters
        ----------
        dfnum : float or array_like of floats
            The degrees of freedom :math:`\nu_1` of the numerator.
            It must be in (0, 1e300].
        dfden : float or array_like of floats
            The degrees of freedom :math:`\nu_2` of the denominator.
            It must be positive.
        nonc : float or array_like of floats
            The noncentrality :math:`\lambda` of the numerator.
            It must be in [0, 1e300].
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        A draw is a `noncentral_chisquare` over a `chisquare`, computed so that neither underflows:

        .. math:: X = \frac{\chi^2_{\nu_1}(\lambda) / \nu_1}{\chi^2_{\nu_2} / \nu_2}.

        References
        ----------
        Devroye, *Non-Uniform Random Variate Generation*, 1986.

        Examples
        --------
        >>> print(rng.noncentral_f(4, 12, 2, 10**6).mean().round(1))
        1.8
        """
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def polya_gamma(
        self,
        h: Real = ...,
        z: Real = ...,
        size: None = ...,
        *,
        dtype: DTypeLike = ...,
        out: None = ...,
    ) -> float:
        r"""Draw from the Pólya-gamma distribution PG(h, z).

        Parameters
        ----------
        h : float or array_like of floats, default 1.0
            The shape :math:`h`, which need not be whole. In a logistic regression it is the number
            of trials. At 0, a draw is 0.
            It must be in [0, 1e300].
        z : float or array_like of floats, default 0.0
            The tilt :math:`z`. In a logistic regression it is the linear predictor.
            It must be finite.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        Notes
        -----
        The mean is ``h * tanh(z / 2) / (2 * z)``, and the Laplace transform is

        .. math:: E e^{-t X} = \left(\frac{\cosh(z / 2)}{\cosh \sqrt{z^2 / 4 + t / 2}}\right)^h.

        A draw is an inverse Gaussian variate plus a Poisson number of jumps. If the jumps are many,
        one chi-square variate gives the sum of most. That is exact, and is used up to
        ``h = 64.4 * sqrt(1 + (z / pi)**2)``. Beyond that, the first four cumulants are exact and
        the CDF is within 2e-6, which 1e8 draws cannot show.

        References
        ----------
        Polson, Scott and Windle, "Bayesian inference for logistic models using Pólya-gamma latent
        variables", 2013.

        Examples
        --------
        >>> print(rng.polya_gamma(2, 0, 10**6).mean().round(2))
        0.5
        """
    @overload
    def polya_gamma(
        self,
        h: ArrayLike = ...,
        z: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Double = ...,
        out: Doubles | None = ...,
    ) -> Doubles: ...
    @overload
    def polya_gamma(
        self,
        h: ArrayLike = ...,
        z: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
    ) -> Float32s: ...
    @overload
    def polya_gamma(
        self,
        h: ArrayLike = ...,
        z: ArrayLike = ...,
        size: Size | None = ...,
        *,
        dtype: DTypeLike = ...,
        out: object = ...,
    ) -> Any: ...
    @overload
    def standard_gamma(
        self,
        shape: Real,
        size: None = ...,
        dtype: DTypeLike = ...,
        out: None = ...,
        *,
        method: str = ...,
    ) -> float:
        r"""Draw from a gamma distribution with scale 1.

        Parameters
        ----------
        shape : float or array_like of floats
            The shape :math:`k`.
            It must be non-negative.
        size : int or tuple of ints, optional
            The shape of the result. Without it, there is one draw for each element of the
            parameters, which broadcast together.
        dtype : data-type, default float64
            The type of the result: float64 or float32.
        out : ndarray, optional
            A writable and contiguous array of that dtype, to fill in place of a new one.
        method : {"marsaglia_tsang", "ahrens_dieter", "best", "exponential_sum"}, optional
            The algorithm. ``"marsaglia_tsang"`` is the fastest. Of the classical methods,
            ``"ahrens_dieter"`` needs ``shape < 1``, ``"best"`` needs ``shape > 1``, and
            ``"exponential_sum"`` needs a whole shape of at most 10000.
            The default is ``"marsaglia_tsang"``.

        Returns
        -------
        float or ndarray
            The draws, or just one if no argument has a shape.

        Raises
        ------
        ValueError
            If a parameter is out of its range, or the arguments' shapes do not agree.
        TypeError
            If an argument has a type that is not allowed.

        See Also
        --------
        gamma : Any scale.

        Notes
        -----
        The density is

        .. math:: f(x) = \frac{x^{k - 1} e^{-x}}{\Gamma(k)}, \quad x > 0.

        References
        ----------
        Marsaglia and Tsang, "A simple method for generating gamma variables", 2000.

        Examples
        --------
        >>> print(rng.standard_gamma(2.5, 10**6).mean().round(1))
        2.5
        """
    @overload
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size | None = ...,
        dtype: Double = ...,
        out: Doubles | None = ...,
        *,
        method: str = ...,
    ) -> Doubles: ...
    @overload
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size | None = ...,
        dtype: Float32 = ...,
        out: Float32s | None = ...,
        *,
        method: str = ...,
    ) -> Float32s: ...
    @overload
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size | None = ...,
        dtype: DTypeLike = ...,
        out: object = ...,
        *,
        method: str = ...,
    ) -> Any: ...
