export {
  acceptAsSignedIn,
  acceptWithNewPassword,
  findInvitation,
  type InvitationLink,
  type OpenInvitation,
} from "./accept-invitation.ts";
export { countSigners, type Signers } from "./count-signers.ts";
export { cancelInvitation, invitationSchema, inviteAsOperator, inviteMember } from "./invite.ts";
export * from "./manage-members.ts";
