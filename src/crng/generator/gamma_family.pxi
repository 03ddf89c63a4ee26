"""The methods for the gamma distribution and the continuous ones built on it."""

from crng.fill._native cimport by_method, draw, stream_of

import numpy as np

from crng.distributions.families._gamma import (
    BETA, CHISQUARE, ERLANG, F, GAMMA, LOG_GAMMA, NONCENTRAL_CHISQUARE, NONCENTRAL_F,
    STANDARD_GAMMA,
)
from crng.distributions.families._mixing import (
    GENERALIZED_INVERSE_GAUSSIAN, INVERSE_GAMMA, POLYA_GAMMA,
)


cdef class GammaFamily:
    """A part of Generator."""

    def standard_gamma(self, shape, size=None, dtype=np.float64, out=None, *,
                       method="marsaglia_tsang"):
        r"""Draw from a gamma distribution with scale 1.

        Parameters
        ----------
        shape
            The shape :math:`k`.
        method
            The algorithm. ``"marsaglia_tsang"`` is the fastest. Of the classical methods,
            ``"ahrens_dieter"`` needs ``shape < 1``, ``"best"`` needs ``shape > 1``, and
            ``"exponential_sum"`` needs a whole shape of at most 10000.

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
        return draw(stream_of(self), by_method(STANDARD_GAMMA, method), size, dtype, out, shape)

    def gamma(self, shape, scale=1.0, size=None, *, dtype=np.float64, out=None):
        r"""Draw from a gamma distribution.

        Parameters
        ----------
        shape
            The shape :math:`k`.
        scale
            The scale :math:`\theta`, which is 1 over the rate. The mean is ``shape * scale``.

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
        return draw(stream_of(self), GAMMA, size, dtype, out, shape, scale)

    def erlang(self, k, scale=1.0, size=None, *, dtype=np.float64, out=None):
        r"""Draw the sum of ``k`` exponentials, which has an Erlang distribution.

        Parameters
        ----------
        k
            The number :math:`k` of exponentials.
        scale
            The mean :math:`\theta` of each exponential.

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
        return draw(stream_of(self), ERLANG, size, dtype, out, k, scale)

    def log_gamma(self, shape, size=None, *, dtype=np.float64, out=None):
        r"""Draw the logarithm of a gamma variate with scale 1.

        The result is finite even where the gamma variate itself would underflow to 0.

        Parameters
        ----------
        shape
            The shape :math:`k`.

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
        return draw(stream_of(self), LOG_GAMMA, size, dtype, out, shape)

    def beta(self, a, b, size=None, *, dtype=np.float64, out=None):
        r"""Draw from a beta distribution on [0, 1].

        Parameters
        ----------
        a
            The first shape :math:`a`. The mean is ``a / (a + b)``.
        b
            The second shape :math:`b`.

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
        return draw(stream_of(self), BETA, size, dtype, out, a, b)

    def chisquare(self, df, size=None, *, dtype=np.float64, out=None):
        r"""Draw from a chi-square distribution.

        Parameters
        ----------
        df
            The degrees of freedom :math:`\nu`.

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
        return draw(stream_of(self), CHISQUARE, size, dtype, out, df)

    def f(self, dfnum, dfden, size=None, *, dtype=np.float64, out=None):
        r"""Draw from Fisher's F distribution.

        Parameters
        ----------
        dfnum
            The degrees of freedom :math:`\nu_1` of the numerator.
        dfden
            The degrees of freedom :math:`\nu_2` of the denominator.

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
        return draw(stream_of(self), F, size, dtype, out, dfnum, dfden)

    def noncentral_chisquare(self, df, nonc, size=None, *, dtype=np.float64, out=None):
        r"""Draw from a noncentral chi-square distribution.

        Parameters
        ----------
        df
            The degrees of freedom :math:`\nu`.
        nonc
            The noncentrality :math:`\lambda`. The mean is ``df + nonc``.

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
        return draw(stream_of(self), NONCENTRAL_CHISQUARE, size, dtype, out, df, nonc)

    def noncentral_f(self, dfnum, dfden, nonc, size=None, *, dtype=np.float64, out=None):
        r"""Draw from a noncentral F distribution.

        Parameters
        ----------
        dfnum
            The degrees of freedom :math:`\nu_1` of the numerator.
        dfden
            The degrees of freedom :math:`\nu_2` of the denominator.
        nonc
            The noncentrality :math:`\lambda` of the numerator.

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
        return draw(stream_of(self), NONCENTRAL_F, size, dtype, out, dfnum, dfden, nonc)

    def inverse_gamma(self, shape, scale=1.0, size=None, *, dtype=np.float64, out=None):
        r"""Draw from an inverse gamma distribution.

        Parameters
        ----------
        shape
            The shape :math:`\alpha`.
        scale
            The scale :math:`\beta`, as in SciPy's ``invgamma``. For ``shape > 1``, the mean is
            ``scale / (shape - 1)``.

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
        return draw(stream_of(self), INVERSE_GAMMA, size, dtype, out, shape, scale)

    def generalized_inverse_gaussian(self, p, a, b, size=None, *, dtype=np.float64, out=None):
        r"""Draw from a generalized inverse Gaussian (GIG) distribution.

        Parameters
        ----------
        p
            The index :math:`p`.
        a
            The factor :math:`a` of :math:`x` in the exponent. At 0, the distribution is an inverse
            gamma.
        b
            The factor :math:`b` of :math:`1 / x` in the exponent. At 0, the distribution is a
            gamma.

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
        return draw(stream_of(self), GENERALIZED_INVERSE_GAUSSIAN, size, dtype, out, p, a, b)

    def polya_gamma(self, h=1.0, z=0.0, size=None, *, dtype=np.float64, out=None):
        r"""Draw from the Pólya-gamma distribution PG(h, z).

        Parameters
        ----------
        h
            The shape :math:`h`, which need not be whole. In a logistic regression it is the number
            of trials. At 0, a draw is 0.
        z
            The tilt :math:`z`. In a logistic regression it is the linear predictor.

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
        return draw(stream_of(self), POLYA_GAMMA, size, dtype, out, h, z)
