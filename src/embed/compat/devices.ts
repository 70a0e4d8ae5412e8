// The kinds of device for which both libraries can be turned off. They go by the user agent.

const isMobile = (): boolean => /Mobi|Android|iPad|Silk/.test(navigator.userAgent);
const isPhone = (): boolean => /^(?!.*iPad).*Mobi/.test(navigator.userAgent);

export const DEVICES = {
  mobile: isMobile,
  phone: isPhone,
  tablet: (): boolean => isMobile() && !isPhone(),
};
