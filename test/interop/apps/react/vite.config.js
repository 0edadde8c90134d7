export default { server: { proxy: { '/uploads': process.env.BACK_END } } };
