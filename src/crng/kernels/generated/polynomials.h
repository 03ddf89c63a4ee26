/* Written by python -m tools.tables. Do not edit. */

/* (2 atanh(s) / s - 2) / x, with x = s^2, on [0, 0.02945]: relative error 4.7e-16 */
static const double ATANH_POLYNOMIAL[7] = {
    0x1.5555555555558p-1, 0x1.99999999952b2p-2, 0x1.2492492df6947p-2, 0x1.c71c62debf86bp-3,
    0x1.7462b69705382p-3, 0x1.39fe208c33457p-3, 0x1.2b5b5fb2eac92p-3,
};

/* (exp(x) - 1 - x) / x^2, on [-0.3466, 0.3466]: relative error 4.6e-18 */
static const double EXP_POLYNOMIAL[11] = {
    0x1.0000000000000p-1, 0x1.5555555555557p-3, 0x1.5555555555556p-5, 0x1.11111111100dcp-7,
    0x1.6c16c16c162d5p-10, 0x1.a01a01abe78f9p-13, 0x1.a01a01a6d84aap-16, 0x1.71de0232f4775p-19,
    0x1.27e4db653346ep-22, 0x1.af4de6a36d4fcp-26, 0x1.1f7301a8efa5cp-29,
};

/* sin(pi s) / s, with x = s^2, on [0, 0.25]: relative error 3.9e-17 */
static const double SIN_PI_POLYNOMIAL[9] = {
    0x1.921fb54442d18p+1, -0x1.4abbce625be52p+2, 0x1.466bc6775aa7dp+1, -0x1.32d2cce627c86p-1,
    0x1.5078348551854p-4, -0x1.e3074dfaf87afp-8, 0x1.e8f3675ee37ddp-12, -0x1.6f7acdb8f6580p-16,
    0x1.9d462020fcc78p-21,
};

/* tan(pi s) (1/4 - x) / s, with x = s^2, on [0, 0.25]: relative error 4.0e-17 */
static const double TAN_PI_POLYNOMIAL[11] = {
    0x1.921fb54442d18p-1, -0x1.1d8f9b879ba88p-1, -0x1.1401fac063e17p-3, -0x1.af330b1ae8b0ep-5,
    -0x1.70da2146fef0ep-6, -0x1.43bd7f5d6a421p-7, -0x1.1e9635cac81f0p-8, -0x1.fa8fef8eff2bap-10,
    -0x1.d698400d6f844p-11, -0x1.27a532c323f43p-12, -0x1.51d707f6d9cb3p-12,
};

/* (atan(s) / s - 1) / x, with x = s^2, on [0, 1]: relative error 1.6e-16 */
static const double ATAN_POLYNOMIAL[21] = {
    -0x1.5555555555555p-2, 0x1.99999999998f9p-3, -0x1.249249248c7dap-3, 0x1.c71c71c472843p-4,
    -0x1.745d16f26d0a3p-4, 0x1.3b13aaf4aba4ap-4, -0x1.1110bfea8ed5ep-4, 0x1.e1dc0d7679adcp-5,
    -0x1.af00bd568a3d2p-5, 0x1.854a7b99af61dp-5, -0x1.60ebd1489b946p-5, 0x1.3d3f26d5ea7ffp-5,
    -0x1.147b2825d82f6p-5, 0x1.c3ac54a572735p-6, -0x1.4b974a27ac39fp-6, 0x1.a1fe88baf72d4p-7,
    -0x1.aef1a8e977bf8p-8, 0x1.57cc888719aa0p-9, -0x1.8a2f3ae537bb1p-11, 0x1.1f0adb240a1fbp-13,
    -0x1.8d087295ab9f4p-17,
};

/* quantile(u) / (2u - 1), with x = w - 3.125, on [-3.125, 3.125]: relative error 4.3e-17 */
static const double QUANTILE_CENTRE_POLYNOMIAL[25] = {
    0x1.2b57ec65a8009p+1, 0x1.5bc94440cc7ecp-2, -0x1.179b257405d9cp-7, -0x1.12994fbb846d5p-10,
    0x1.14e8fc42825bcp-12, -0x1.49627602929bfp-16, -0x1.032ee39d34b4dp-19, 0x1.4186be851f364p-21,
    -0x1.6125ad059a6f7p-25, -0x1.8faf52d5f9efap-28, 0x1.98a60007fd0b6p-30, -0x1.50c1f186ec7bdp-34,
    -0x1.42e6ae9abf4b1p-36, 0x1.05c7d862c3c21p-38, -0x1.010d750819b5ap-43, -0x1.fdc77fabf457cp-45,
    0x1.4c471617e7dfcp-47, -0x1.00f9b9141b235p-54, -0x1.8e58ab670cd8ap-53, 0x1.94a3c7528cea0p-56,
    0x1.fb25dac98f775p-61, -0x1.21f7b27b2f56ep-61, 0x1.0b09de3300716p-65, 0x1.554be03161704p-68,
    -0x1.33294645ba9c7p-71,
};

/* the same, with x = sqrt(w) - 3.25, on [-0.75, 0.75]: relative error 1.1e-16 */
static const double QUANTILE_TAIL_POLYNOMIAL[21] = {
    0x1.171f182e77876p+2, 0x1.6bf14fa6fc348p+0, 0x1.f1c95c5e738b2p-8, -0x1.5bab4c3ae05a7p-8,
    0x1.cdd2bb96b03ccp-9, -0x1.38f1f694bddc1p-9, 0x1.616921a7eed6ep-10, -0x1.073ea049a167ap-11,
    0x1.1d17b77257dcfp-15, 0x1.950e013ca3297p-14, -0x1.18b07725c54acp-14, 0x1.27c09809b887cp-16,
    0x1.1651f01905727p-18, -0x1.7a44ba43d4e40p-18, 0x1.1939cfc0eeb21p-19, -0x1.4f7e4baafd004p-25,
    -0x1.74c9fffd25861p-22, 0x1.8fa0f14b2bea5p-23, -0x1.fc23bbe64d3b3p-26, -0x1.73dc29a025003p-26,
    0x1.753244da71d59p-27,
};

/* the same, with x = sqrt(w) - 5.375, on [-1.375, 1.375]: relative error 1.0e-16 */
static const double QUANTILE_FAR_POLYNOMIAL[21] = {
    0x1.d9406151b7987p+2, 0x1.6db3d6b953a42p+0, -0x1.e2f5486b5da20p-12, -0x1.7161bfdac545ep-13,
    0x1.17388b44bf93ep-14, -0x1.19f0f86694346p-16, 0x1.ee890413c3d7fp-19, -0x1.92e66fb15e957p-21,
    0x1.3b7bc0295e441p-23, -0x1.f39d883f9fc36p-26, 0x1.c9c00359248c2p-28, -0x1.29a94b7eea0d5p-29,
    0x1.1486e0a2cbfa0p-30, -0x1.25016894749f0p-31, 0x1.1200c5b7ecc83p-32, -0x1.917e94416551ap-34,
    0x1.36175e17d8dc2p-35, -0x1.16d4017baade2p-36, 0x1.77879bc88c269p-39, 0x1.9572a2dd51172p-40,
    -0x1.20c5d6146c165p-41,
};

/* the same, with x = w - 6.25, on [-6.25, 6.25]: relative error 7.1e-08 */
static const double ROUGH_QUANTILE_POLYNOMIAL[15] = {
    0x1.a6d9ed65cf636p+1, 0x1.1c7f2f3b823c2p-2, -0x1.2aed16c16ae59p-7, 0x1.8b6fea76ce02ep-12,
    0x1.8789e461964d1p-17, -0x1.90bfa591f42fcp-18, 0x1.d48b468ab418ap-21, -0x1.48ee559b9a9eap-24,
    0x1.04686e7ae4b37p-29, 0x1.dab2ee36eca26p-31, -0x1.5f12dfd8549e6p-33, 0x1.bc2b447186ce0p-38,
    0x1.1786292d8ed30p-40, -0x1.8ffad4ded92b7p-44, 0x1.88f4ee0753dd1p-51,
};

/* g of polya_gamma.h, at 1 / x - 1, on [0.111, 1]: relative error 2.0e-03 */
static const double JUMP_WEIGHT_POLYNOMIAL[9] = {
    0x1.dbfd64cb87c96p-3, 0x1.d0f79de582c90p+2, -0x1.17e7d5756f4d3p+5, 0x1.31c13846cb0dep+7,
    -0x1.c4f0511cf2610p+8, 0x1.ad6ea7786aa9cp+9, -0x1.eea32370c57f9p+9, 0x1.34c5881927335p+9,
    -0x1.3cb3042892c9ap+7,
};

/* the rest of that g, above its floor, on [0.111, 1]: relative error 9.2e-02 */
static const double REST_WEIGHT_POLYNOMIAL[9] = {
    0x1.17103449364e8p-2, -0x1.3bb410b991cd2p+2, 0x1.e49ff89209e90p+4, -0x1.018f1e4fbaf99p+6,
    0x1.e237db1530b1cp+2, 0x1.dce46f38194aap+7, -0x1.dba8119be4ea0p+8, 0x1.7b9f3b7ab0a6bp+8,
    -0x1.bcbc05cac6169p+6,
};
